import { inputError, suggest, type Solution, type System } from '@econblocks/core';
import { asEquivalentVariation, compare } from '../output/comparison.js';
import { assumedInputs } from '../output/facts.js';
import { referenceOf, type Solved } from '../solve.js';
import type { VariableName } from './names.js';

/** Any text, without losing the editor's offer of the known ones. */
export type OrOther<Known extends string> = Known | (string & {});

/** One cell, with a number for each year. As in summary.csv, rates are in percent. */
export interface Path {
  readonly unit: 'percent' | 'points';
  readonly baseline: readonly number[];
  readonly value: readonly number[];
  readonly deviation: readonly number[];
}

export interface Results<Scenario extends string = string> {
  /** From the base year on. */
  readonly years: readonly number[];
  readonly warnings: readonly string[];
  /** The names of the inputs that are assumed, not data. */
  readonly assumed: readonly string[];
  /** The calibrated model. */
  readonly system: System;
  /** A cell against the baseline, or against the scenario that this one is `comparedWith`. */
  path(scenario: Scenario, variable: OrOther<VariableName>, at?: readonly string[]): Path;
  /** Every level of a scenario, with rates as fractions. */
  solution(scenario: Scenario | 'baseline'): Solution;
}

export function resultsOf(solved: Solved): Results {
  const all = [solved.baseline, ...solved.solutions];
  const solution = (name: string): Solution => {
    const found = all.find(({ scenario }) => scenario === name);
    if (found) return found;
    const names = all.map(({ scenario }) => scenario);
    throw inputError(`the study has no scenario "${name}".`, suggest(name, names));
  };
  const path: Results['path'] = (scenario, variable, at = []) => {
    const shocked = solution(scenario);
    const reference = referenceOf(solved, shocked);
    // Refuses a variable or cell that does not exist.
    shocked.value(variable, at);
    const cell = compare(reference, shocked, variable).find(
      (one) => JSON.stringify(one.at) === JSON.stringify(at),
    );
    if (!cell) {
      throw inputError(
        `${variable} has no deviation: it starts at zero, or is private to a block.`,
        'Read its levels from solution(…).series(…). Name a private one as block.variable.',
      );
    }
    const named = { ...cell, name: variable, label: variable };
    const { unit, baseline, value, deviation } =
      variable === 'welfare' ? asEquivalentVariation(named, reference, shocked) : named;
    return { unit, baseline, value, deviation };
  };
  const { baseline, warnings, system } = solved;
  return {
    years: baseline.years,
    warnings,
    assumed: assumedInputs(solved),
    system,
    path,
    solution,
  };
}
