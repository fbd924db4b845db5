import { amountFormat, headlineYears } from '@econblocks/report';
import type { ClimateResults } from '@econblocks/study';

/** Rows for the terminal, with their heading first. None without a carbon price or a cap. */
export function climateLines(
  results: ClimateResults | undefined,
  years: readonly number[],
): string[][] {
  if (!results?.priced) return [];
  const isBaseline = results.scenario === 'baseline';
  const shown = headlineYears(years);
  const lines = results.tables.flatMap(({ name, rows }) =>
    rows.flatMap(({ headline, unit, levels }) => {
      if (!headline || !levels) return [];
      const { baseline, value } = levels;
      const format = amountFormat([...baseline, ...value]);
      const asLevel = isBaseline || name === 'carbon-prices';
      const cells = shown.map((at) =>
        asLevel ? format.level(value[at]) : format.change(value[at] - baseline[at]),
      );
      return [[asLevel && !isBaseline ? `${headline} (level)` : headline, unit, ...cells]];
    }),
  );
  const heading = `${isBaseline ? 'Level' : 'Change'}, at base-year prices`;
  return [[heading, '', ...shown.map((at) => String(years[at]))], ...lines];
}
