import { formatCsv } from '@econblocks/sam';
import type { Climate } from '../climate/results.js';

export const climateHeader = 'scenario,table,item,year,baseline,value,change,unit\n';
/** Not a blank, which a sheet would read as zero. */
const missing = 'NA';

const cell = (value: number | undefined): number | string =>
  value !== undefined && Number.isFinite(value) ? value : missing;

export function climateCsv({ baseline, scenarios }: Climate, years: readonly number[]): string {
  const results = scenarios.length === 0 && baseline ? [baseline] : scenarios;
  const lines = results.flatMap(({ scenario, tables }) =>
    tables.flatMap(({ name, rows }) =>
      rows.flatMap(({ item, unit, levels }) => {
        const [start, end] = [[scenario, name, item], [unit]].map((text) =>
          formatCsv([text]).trimEnd(),
        );
        return years.map((year, at) => {
          const change = levels && levels.value[at] - levels.baseline[at];
          const numbers = [levels?.baseline[at], levels?.value[at], change].map(cell);
          return `${start},${year},${numbers.join(',')},${end}\n`;
        });
      }),
    ),
  );
  return climateHeader + lines.join('');
}
