import { inputError, suggest, type Scenario } from '@econblocks/core';
import { standardScenarios } from '@econblocks/models';
import type { Study } from './schema.js';

export interface DescribedScenario extends Scenario {
  readonly description: string;
  /** For a standard scenario, what to say if the model cannot express it. */
  readonly needs?: string;
}

export const inWords = (value: unknown): string =>
  JSON.stringify(value)
    .replace(/"/g, '')
    .replace(/([:,])/g, '$1 ');

/** Keeps the scenarios named on the command line, which may also be standard ones. */
export function pickScenarios(study: Study, names: readonly string[]): Study['scenarios'] {
  const own = study.scenarios ?? {};
  const known = ['baseline', ...Object.keys(own), ...standardScenarios.map(({ name }) => name)];
  const picked = names.map((name) => {
    if (!known.includes(name)) {
      throw inputError(`--scenario: there is no scenario "${name}".`, suggest(name, known));
    }
    return [name, Object.hasOwn(own, name) ? own[name] : { use: name }] as const;
  });
  return Object.fromEntries(picked.filter(([name]) => name !== 'baseline'));
}

export function scenariosOf(study: Study): DescribedScenario[] {
  return Object.entries(study.scenarios ?? {}).map(
    ([name, { use, size, shocks = [], swaps = [] }]) => {
      if (name === 'baseline') {
        throw inputError(
          'scenarios.baseline: the baseline always runs.',
          'Give this one another name.',
        );
      }
      const own = [...shocks, ...swaps].map(inWords);
      if (use === undefined) return { name, shocks, swaps, description: own.join(' ') };
      const standard = standardScenarios.find((scenario) => scenario.name === use);
      if (!standard) {
        throw inputError(
          `scenarios.${name}.use: there is no standard scenario "${use}".`,
          suggest(
            use,
            standardScenarios.map((scenario) => scenario.name),
          ),
        );
      }
      const amount = size ?? standard.defaultSize;
      const description = [standard.description, `Size: ${amount} ${standard.unit}.`, ...own].join(
        ' ',
      );
      return {
        name,
        shocks: [...shocks, ...standard.shocks(amount)],
        swaps,
        description,
        needs: standard.needs && `The scenario ${use} needs ${standard.needs}.`,
      };
    },
  );
}
