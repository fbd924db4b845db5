import type { Solution } from '@econblocks/core';
import { indicators, welfareChanges } from '@econblocks/economy';
import type { ReportSeries } from '@econblocks/report';
import { referenceOf, type Solved } from '../solve.js';

/** A scenario beside the baseline. Rates are in percent, so that points are their difference. */
export interface Compared extends ReportSeries {
  readonly name: string;
  readonly value: readonly number[];
}

function compare(
  baseline: Solution,
  solution: Solution,
  variable: string,
): (Omit<Compared, 'name' | 'label'> & { at: readonly string[] })[] {
  const info = solution.variables.find(({ name }) => name === variable);
  if (!info) return [];
  const unit = info.kind.deviation;
  const shown = (values: readonly number[]): readonly number[] =>
    unit === 'points' ? values.map((value) => 100 * value) : values;
  const before = baseline.series(variable);
  return solution.series(variable).flatMap(({ at, values }, cell) => {
    const [reference, value] = [shown(before[cell].values), shown(values)];
    if (unit === 'percent' && reference[0] === 0) return [];
    const deviation = value.map((level, year) =>
      unit === 'points' ? level - reference[year] : 100 * (level / reference[year] - 1),
    );
    return { at, unit, baseline: reference, value, deviation };
  });
}

/** The variable values utility at base-year prices; a reference off the balanced path has others. */
function asEquivalentVariation(series: Compared, baseline: Solution, solution: Solution): Compared {
  const changes = welfareChanges(baseline, solution);
  const total = (part: 'equivalentVariation' | 'referenceSpending', year: number): number =>
    changes.reduce((sum, change) => sum + change[part][year], 0);
  const deviation = solution.years.map(
    (_, year) => (100 * total('equivalentVariation', year)) / total('referenceSpending', year),
  );
  const value = deviation.map((percent, year) => series.baseline[year] * (1 + percent / 100));
  const label = changes.some(({ approximate }) => approximate)
    ? `${series.label} (approximate)`
    : series.label;
  return { ...series, label, value, deviation };
}

/** The headline results that the model determines. */
export function headline(baseline: Solution, solution: Solution): Compared[] {
  return indicators
    .filter(({ variable }) =>
      baseline.variables.some(({ name, exogenous }) => name === variable && !exogenous),
    )
    .flatMap(({ name, label, variable }) =>
      compare(baseline, solution, variable).map((series) => ({ ...series, name, label })),
    )
    .map((series) =>
      series.name === 'welfare' ? asEquivalentVariation(series, baseline, solution) : series,
    );
}

export function byMember(baseline: Solution, solution: Solution, variable: string): Compared[] {
  return compare(baseline, solution, variable).map((series) => {
    const name = series.at[series.at.length - 1];
    return { ...series, name, label: name };
  });
}

export function energyUse(solved: Solved, solution: Solution): Compared[] {
  return byMember(referenceOf(solved, solution), solution, 'homeUse').filter(({ name }) =>
    solved.data.tags.products.get(name)?.includes('energy'),
  );
}
