import {
  inputError,
  parseTarget,
  slotNames,
  suggest,
  withDynamics,
  type Algebra,
  type LibraryEntry,
} from '@econblocks/core';
import { backbone } from '@econblocks/economy';
import { library, recipes, standardScenarios } from '@econblocks/models';
import { bundledDatasets } from '@econblocks/sam/node';
import { stringify } from 'yaml';
import { z } from 'zod';
import { print, wrap } from '../output/terminal.js';

type Topic = readonly [name: string, lines: () => string[]];

const item = (text: string): string => `  ${wrap(text.replace(/\s+/g, ' '), '    ')}`;
const section = (title: string, items: readonly string[]): string[] =>
  items.length ? ['', title, ...items.map(item)] : [];

function parameterLines({ parameters = {} }: Algebra): string[] {
  return Object.entries(parameters).flatMap(([key, parameter]) =>
    'default' in parameter
      ? `${key}: ${parameter.meaning}. Default ${JSON.stringify(parameter.default)} (${parameter.origin}: ${parameter.source}).`
      : [],
  );
}

function optionLines(options: z.ZodObject | undefined): string[] {
  const { properties = {} } = options ? z.toJSONSchema(options, { io: 'input' }) : {};
  return Object.entries(properties).map(([name, schema]) => {
    const { description, default: value, enum: words } = schema as z.core.JSONSchema.JSONSchema;
    return `${name}: ${description}${words ? ` (${words.join(', ')})` : ''}.${value === undefined ? '' : ` Default ${JSON.stringify(value)}.`}`;
  });
}

function equationLines({ equations = {} }: Algebra, variable?: string): string[] {
  return Object.entries(equations)
    .filter(([key]) => variable === undefined || parseTarget(key).name === variable)
    .map(([key, equation]) =>
      typeof equation === 'string'
        ? `${key}: ${equation}`
        : `${key}: ${equation.holds}${equation.source ? ` [${equation.source}]` : ''}`,
    );
}

function blockLines({ block: written, package: source }: LibraryEntry): string[] {
  const block = withDynamics(written, backbone.rateKind);
  const exogenous = Object.entries(block.variables ?? {}).filter(
    ([, { role }]) => role === 'exogenous',
  );
  return [
    `${block.name}: a block for ${slotNames(block).join(' and ')}, in ${source}`,
    item(block.summary),
    ...section('Options', [...optionLines(block.options), ...parameterLines(block)]),
    ...section(
      'Can be shocked',
      exogenous.map(([key, { meaning }]) => `${key.split(' where ')[0]}: ${meaning}.`),
    ),
    ...section('Equations', equationLines(block)),
    ...section('Limits', block.limits ?? []),
  ];
}

function variableTopics(owner: string, algebra: Algebra): Topic[] {
  const usualSets = Object.assign(
    {},
    ...backbone.parts.map(({ indices }) => indices),
    algebra.indices,
  );
  return Object.entries(algebra.variables ?? {}).map(([key, { meaning, kind, role, worth }]) => {
    const { name, binders } = parseTarget(key);
    const sets = binders.map(({ index, set }) => set ?? usualSets[index]).join(' and ');
    const slots = backbone.slots.filter(({ determines }) => determines.includes(name));
    const nature = {
      exogenous: `It is exogenous: a shock can set, add${worth ? ', multiply or addPercentOfGdp' : ' or multiply'}.`,
      sum: 'It is the sum of what blocks add to it.',
      result: `It is a result${slots.length ? `, of ${slots.map((slot) => slot.name).join(', ')}` : ''}.`,
    }[role ?? 'result'];
    const lines = (): string[] => [
      `${name}: a variable of ${owner}${sets && `, by ${sets}`}`,
      item(`${meaning[0].toUpperCase()}${meaning.slice(1)}. Kind: ${kind}. ${nature}`),
      ...section('Equations', equationLines(algebra, name)),
    ];
    return [name, lines];
  });
}

function economyLines(): string[] {
  const variables = backbone.parts.flatMap((part) => Object.entries(part.variables ?? {}));
  const listed = (exogenous: boolean): string[] =>
    variables
      .filter(([, { role }]) => (role === 'exogenous') === exogenous)
      .map(([key, { meaning }]) => `${key.split(' where ')[0]}: ${meaning}.`);
  return [
    'economy: the backbone that all models share',
    ...section('Options, set under `economy`', backbone.parts.flatMap(parameterLines)),
    ...section('Can be shocked', listed(true)),
    ...section('Results', listed(false)),
  ];
}

function topics(): Topic[] {
  return [
    [backbone.name, economyLines],
    ...library.map((entry): Topic => [entry.block.name, () => blockLines(entry)]),
    ...backbone.parts.flatMap((part) => variableTopics('the backbone', part)),
    ...library.flatMap(({ block }) =>
      variableTopics(`the block ${block.name}`, withDynamics(block, backbone.rateKind)),
    ),
    ...backbone.slots.map(({ name, decides }): Topic => {
      const blocks = library.filter(({ block }) => slotNames(block).includes(name));
      const choices = blocks.map(({ block }) => `${block.name}: ${block.summary}`);
      return [name, () => [`${name}: the slot that decides ${decides}`, ...choices.map(item)]];
    }),
    ...recipes.map(({ name, description, blocks, economy }): Topic => [
      name,
      () => [`${name}: a recipe`, item(description), '', stringify({ economy, blocks }).trimEnd()],
    ]),
    ...standardScenarios.map(({ name, description, unit, defaultSize }): Topic => [
      name,
      () => [
        `${name}: a standard scenario`,
        item(`${description} Size: ${unit}; default ${defaultSize}.`),
      ],
    ]),
    ...bundledDatasets().map(({ name, description }): Topic => [
      name,
      () => [`${name}: a dataset`, item(description)],
    ]),
  ];
}

export function describe(name: string): void {
  const all = topics();
  const found = all.filter(([topic]) => topic === name);
  if (found.length === 0) {
    throw inputError(
      `"${name}" is not a block, slot, variable, recipe, scenario or dataset.`,
      suggest(
        name,
        all.map(([topic]) => topic),
      ),
    );
  }
  print(found.map(([, lines]) => lines().join('\n')).join('\n\n'));
}
