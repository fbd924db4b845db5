import type { Solution } from '@econblocks/core';
import { formatCsv, type Dataset } from '@econblocks/sam';
import { totalOf, type Series } from '../paths.js';
import { groupingsOf, indexOf } from '../distribution/groupings.js';
import { referenceOf, type Solved } from '../solve.js';
import { headline } from './comparison.js';

type Row = (string | number)[];

export function summaryCsv(solved: Solved): string {
  const { baseline, solutions } = solved;
  const rows = (solutions.length ? solutions : [baseline]).flatMap((solution) =>
    headline(referenceOf(solved, solution), solution).flatMap((series) =>
      solution.years.map((year, at): Row => {
        const numbers = [series.baseline[at], series.value[at], series.deviation[at]];
        return [solution.scenario, series.name, year, ...numbers, series.unit];
      }),
    ),
  );
  return formatCsv([
    ['scenario', 'variable', 'year', 'baseline', 'value', 'deviation', 'unit'],
    ...rows,
  ]);
}

/** The variable `welfare` for each region, each group, and each group in a region. */
function welfareCells(dataset: Dataset, solution: Solution): Series[] {
  return groupingsOf(dataset)
    .filter(indexOf)
    .map((grouping) => ({
      at: [indexOf(grouping)],
      values: totalOf(solution, 'equivalentSpending', ([household]) =>
        grouping.households.includes(household),
      ),
    }));
}

function linesOf(dataset: Dataset, solution: Solution, variable: string): string {
  const cells = [
    ...solution.series(variable),
    ...(variable === 'welfare' ? welfareCells(dataset, solution) : []),
  ];
  const years = solution.years.map((year) => `,${year},`);
  const lines = cells.map(({ at, values }) => {
    const start = formatCsv([[solution.scenario, variable, at.join('.')]]).trimEnd();
    // As `String` writes them, but in one call. A solution has only finite numbers.
    const numbers = JSON.stringify(values).slice(1, -1).split(',');
    return numbers.map((number, year) => `${start}${years[year]}${number}\n`).join('');
  });
  return lines.join('');
}

/** Without `all`, the variables that vary over one set at most, such as industries or products. */
export function resultsCsv({ baseline, solutions, dataset }: Solved, all: boolean): string {
  const variables = baseline.variables.filter(
    ({ sets }) => all || sets.filter(({ size }) => size > 1).length <= 1,
  );
  const parts = [baseline, ...solutions].flatMap((solution) =>
    variables.map(({ name }) => linesOf(dataset, solution, name)),
  );
  return ['scenario,variable,index,year,value\n', ...parts].join('');
}
