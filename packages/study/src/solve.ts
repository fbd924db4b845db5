import { simulate, type Solution } from '@econblocks/core';
import type { Prepared } from './study/prepared.js';

export interface Solved extends Prepared {
  readonly baseline: Solution;
  /** In the order of `scenarios`. */
  readonly solutions: readonly Solution[];
}

/** Told of each year that is solved, which counts from the base year. */
export type Progress = (scenario: string, year: number, years: number) => void;

/** A change in debt, as a share of GDP, beyond which debt dynamics drive the results. */
const largeDebtChange = 0.25;

/** What a scenario is measured against. */
export function referenceOf(
  { scenarios, solutions, baseline }: Solved,
  solution: Solution,
): Solution {
  const { comparedWith } = scenarios.find(({ name }) => name === solution.scenario) ?? {};
  return solutions.find(({ scenario }) => scenario === comparedWith) ?? baseline;
}

/** Says so if debt has moved far from the baseline's. */
export function debtDrift(baseline: Solution, solution: Solution): string[] {
  if (!solution.variables.some(({ name }) => name === 'publicDebtRatio')) return [];
  const [{ values: before }] = baseline.series('publicDebtRatio');
  const [{ values: after }] = solution.series('publicDebtRatio');
  const at = after.findIndex((ratio, year) => Math.abs(ratio - before[year]) > largeDebtChange);
  if (at < 0) return [];
  return [
    `in "${solution.scenario}", public debt is over ${100 * largeDebtChange} points of GDP from the baseline by ${solution.years[at]}`,
  ];
}

/** Solves the baseline and each scenario. */
export function solveAll(prepared: Prepared, onYear?: Progress): Solved {
  const { system, study, scenarios, dataset, locating } = prepared;
  const progress = (name: string) => (year: number) => onYear?.(name, year - dataset.year, years);
  const { years } = study;

  const baseline = locating(() =>
    simulate(system, { years, scenario: prepared.projection, onYear: progress('the baseline') }),
  );
  const solutions = scenarios.map((scenario) =>
    locating(() =>
      simulate(system, { years, scenario, baseline, onYear: progress(scenario.name) }),
    ),
  );
  const warnings = solutions.flatMap((one) => one.warnings);
  return {
    ...prepared,
    baseline,
    solutions,
    warnings: [...prepared.warnings, ...baseline.warnings, ...warnings],
  };
}

/** The same, with a warning for each scenario whose debt drifts. */
export function solve(prepared: Prepared, onYear?: Progress): Solved {
  const solved = solveAll(prepared, onYear);
  const warnings = solved.solutions
    .flatMap((solution) => debtDrift(solved.baseline, solution))
    .map(
      (drift) =>
        `${drift}, and later years reflect that as much as the shock. To finance it, add a swap such as ` +
        '{ fix: publicBalanceRatio, free: incomeTaxRate }.',
    );
  return { ...solved, warnings: [...solved.warnings, ...warnings] };
}
