import type { Solution } from '@econblocks/core';
import type { Climate, ClimateResults } from '../climate/results.js';
import type { Solved } from '../solve.js';

/** The results from the year before the reform on, so that tables and charts count from it. */
export function sinceReform(
  solved: Solved,
  climate?: Climate,
): { solved: Solved; climate?: Climate } {
  const { study, dataset } = solved;
  return withoutFirstYears((study.start ?? dataset.year + 1) - dataset.year - 1, solved, climate);
}

export function withoutFirstYears(
  skipped: number,
  solved: Solved,
  climate?: Climate,
): { solved: Solved; climate?: Climate } {
  if (skipped === 0) return { solved, climate };
  const later = (solution: Solution): Solution => ({
    ...solution,
    years: solution.years.slice(skipped),
    series: (variable) =>
      solution.series(variable).map(({ at, values }) => ({ at, values: values.slice(skipped) })),
  });
  const laterClimate = (results: ClimateResults): ClimateResults => ({
    ...results,
    tables: results.tables.map((table) => ({
      ...table,
      rows: table.rows.map(({ levels, ...row }) => ({
        ...row,
        levels: levels && {
          baseline: levels.baseline.slice(skipped),
          value: levels.value.slice(skipped),
        },
      })),
    })),
  });
  return {
    solved: { ...solved, baseline: later(solved.baseline), solutions: solved.solutions.map(later) },
    climate: climate && {
      baseline: climate.baseline && laterClimate(climate.baseline),
      scenarios: climate.scenarios.map(laterClimate),
    },
  };
}
