import type { Model, Recipe } from '@econblocks/core';
import { absurdities, oddities } from './sense.js';
import {
  composeWith,
  hosts,
  type Lines,
  type Outcome,
  type Responses,
  type Swap,
} from './trial.js';

export const mediumRun = 10;
export const longRun = 30;

export interface Cell {
  /** A `short` swap runs for `mediumRun` years, and is refused for `longRun`. */
  readonly status: 'own' | 'runs' | 'short' | 'refused';
  readonly responses: Responses;
  readonly notes: readonly string[];
  readonly remedy?: { readonly lines: Lines; readonly responses: Responses };
  /** What must be repaired before the matrix is published. */
  readonly faults: readonly string[];
}

export interface Row extends Swap {
  readonly cells: readonly Cell[];
}

type Run = (model: Model, years: number) => Outcome;

export const faultsOf = (outcome: Outcome, screen = oddities): string[] =>
  outcome.status === 'runs' ? screen(outcome.responses) : [outcome.message];

const responsesOf = (outcome: Outcome): Responses =>
  outcome.status === 'runs' ? outcome.responses : {};

function blocksOf(model: ReturnType<typeof composeWith>): string {
  if ('reasons' in model) return '';
  const lines = model.chosen.flatMap(({ entry, slots }) =>
    slots.map(({ name }) => `${name}: ${entry.block.name}`),
  );
  return String(lines.sort());
}

const ownBlocks = new Map(
  hosts.map((recipe) => [recipe, blocksOf(composeWith(recipe, {}, longRun))]),
);

function running(recipe: Recipe, model: Model, outcome: Outcome): Cell {
  return {
    status: blocksOf(model) === ownBlocks.get(recipe) ? 'own' : 'runs',
    responses: responsesOf(outcome),
    notes: model.remarks,
    faults: faultsOf(outcome),
  };
}

function cellFor(recipe: Recipe, lines: Lines, run: Run): Cell {
  const model = composeWith(recipe, lines, longRun);
  if (!('reasons' in model)) return running(recipe, model, run(model, longRun));

  const remedied = composeWith(recipe, { ...lines, ...model.remedy }, longRun);
  const outcome: Outcome =
    'reasons' in remedied ? { status: 'fails', message: 'has none' } : run(remedied, longRun);
  const shorter = composeWith(recipe, lines, mediumRun);
  const short =
    'reasons' in shorter ? undefined : running(recipe, shorter, run(shorter, mediumRun));
  // The page says which remedies swing.
  const faults = faultsOf(outcome, absurdities).map((fault) => `its remedy: ${fault}`);
  return {
    status: short ? 'short' : 'refused',
    responses: short?.responses ?? {},
    notes: model.reasons,
    remedy: { lines: model.remedy ?? {}, responses: responsesOf(outcome) },
    faults: [...(short?.faults ?? []), ...faults],
  };
}

/** Tries a swap in each recipe. */
export function rowFor(swap: Swap, run: Run): Row {
  return { ...swap, cells: hosts.map((one) => cellFor(one, { [swap.slot]: swap.block }, run)) };
}

export function faultsIn({ slot, block, cells }: Row): string[] {
  const faults = cells.flatMap((cell, at) =>
    cell.faults.map((fault) => `${hosts[at].name} with ${slot}: ${block}: ${fault}`),
  );
  const isRare = block !== 'none' && cells.filter(({ status }) => status !== 'refused').length < 2;
  return isRare ? [...faults, `${slot}: ${block} runs in fewer than two recipes.`] : faults;
}
