import type { Solution } from '@econblocks/core';
import type { AbatementCurve, AbatementPoint } from '@econblocks/report';
import { formatCsv } from '@econblocks/sam';
import { currencyOf, debtDrift, factsOf, hasCarbonPolicy, solveAll } from '@econblocks/study';
import type { Prepared } from '@econblocks/study/node';
import { progressLines } from '../output/progress.js';

export interface SolvedCurve extends AbatementCurve {
  readonly year: number;
  readonly points: (AbatementPoint & { greenhouseGases: number; gdp: number })[];
}

export const scenarioAt = (price: number | string): string => `a tax of ${price}`;

/** `prepared` has the scenario of each price above zero, and ends in the curve's year. */
export function abatementCurve(prepared: Prepared, prices: readonly number[]): SolvedCurve {
  const { baseline, solutions, warnings, recipe, dataset } = solveAll(prepared, progressLines());
  const year = dataset.year + prepared.study.years;
  const percent = (one: Solution, variable: string): number =>
    100 * (one.value(variable) / baseline.value(variable) - 1);
  const points = prices.map((price) => {
    const one = solutions.find(({ scenario }) => scenario === scenarioAt(price)) ?? baseline;
    const abatement = baseline.value('emissions') - one.value('emissions');
    return {
      price,
      emissions: one.value('emissions'),
      abatement,
      abatementPercent: (100 * abatement) / baseline.value('emissions'),
      greenhouseGases: one.value('greenhouseGases'),
      gdp: (one.value('gdp') * dataset.unit) / 1e6,
      gdpPercent: percent(one, 'gdp'),
    };
  });
  const [drift] = solutions.flatMap((one) => debtDrift(baseline, one));
  const debtWarning =
    drift &&
    `${drift}, and the curve reflects that as well as the price. To return the revenue, set \`share\` in the recycling block; or choose an earlier --year.`;
  return {
    title: `Marginal abatement cost of CO2 in ${dataset.year ? year : `year ${year}`}: ${recipe.name} on ${dataset.name}`,
    description:
      'Each point is a run of the whole model, with a carbon tax at that price, in base-year money, from the first year on. ' +
      "Its coverage and recycling are those of the model's blocks. Abatement and GDP are measured against the baseline." +
      (hasCarbonPolicy(baseline) ? " The tax comes on top of the baseline's price or cap." : ''),
    facts: factsOf(prepared),
    warnings: debtWarning ? [...warnings, debtWarning] : warnings,
    priceUnit: `${currencyOf(prepared)}/t`,
    year,
    points,
  };
}

export function abatementCsv({ year, points }: SolvedCurve): string {
  return formatCsv([
    'price,year,emissions,abatement,abatement_percent,greenhouse_gases,gdp,gdp_percent'.split(','),
    ...points.map((point) => [
      ...[point.price, year, point.emissions, point.abatement, point.abatementPercent],
      ...[point.greenhouseGases, point.gdp, point.gdpPercent],
    ]),
  ]);
}
