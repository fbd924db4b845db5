import { inputError } from '@econblocks/core';
import { cellAddress, cellText } from './csv.js';
import { parseNumbers } from './numbers.js';

/** Yearly series by name. A year without a value is absent, never zero. */
export interface SeriesTable {
  readonly file: string;
  readonly names: readonly string[];
  /** In rising order. */
  readonly years: readonly number[];
  /** The first year that may hold forecasts. */
  readonly forecastsFrom?: number;
  values(name: string): ReadonlyMap<number, number> | undefined;
}

interface GridCell {
  readonly text: string;
  readonly address: string;
  /** Set if a workbook holds it as a number. */
  readonly number?: number;
}

/** Years run down one column. */
interface Layout {
  readonly header: readonly GridCell[];
  readonly body: readonly (readonly GridCell[])[];
  readonly column: number;
  readonly labelled: boolean;
}

const isMissing = (text: string): boolean =>
  /^(|#?n[./]?a\.?|nan|null|none|:|\.{1,3}|…|[-–—])$/i.test(text);
const isYearLabel = (text: string): boolean =>
  /^(years?|date|time|time_period|period|obs|ann[ée]e|jaar|jahr)$/i.test(text);
const looksNumeric = (text: string): boolean => /^[-+−(]?[\d.,\s'’]*\d\)?$/.test(text);

function yearIn(text: string): number | undefined {
  const digits = /^(\d{1,4})(?:[.,]0+)?$|^(\d{4})-\d\d-\d\d/.exec(text);
  return digits ? Number(digits[1] ?? digits[2]) : undefined;
}

function gridCell(value: unknown, row: number, column: number): GridCell {
  const text = value instanceof Date ? value.toISOString() : cellText(String(value ?? '').trim());
  const number = typeof value === 'number' ? value : undefined;
  return { text, number, address: cellAddress(row, column) };
}

/** A column holds years if it says so, or if it is mostly calendar years in steps of one. */
function layoutsOf(grid: readonly (readonly GridCell[])[]): Layout[] {
  return (grid[0] ?? []).flatMap((_, column) => {
    const years = grid.map((row) => yearIn(row[column].text));
    const first = years.findIndex((year) => year !== undefined);
    if (first < 1) return [];
    const above = grid.slice(0, first);
    const labelled = above.find((row) => isYearLabel(row[column].text));
    const found = years.filter((year) => year !== undefined);
    const steps = found.filter((year, at) => year > 1700 && Math.abs(year - found[at - 1]) === 1);
    if (!labelled && steps.length < found.length / 2) return [];
    const filled = above.map((row) => row.filter(({ text }, at) => text && at !== column).length);
    const header = labelled ?? above[filled.indexOf(Math.max(...filled))];
    return { header, body: grid.slice(first), column, labelled: labelled !== undefined };
  });
}

function findLayout(rows: readonly (readonly unknown[])[], file: string): Layout {
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  const columns = Array.from({ length: width }, (_, column) =>
    rows.map((row, at) => gridCell(row[column], at, column)),
  );
  const grid = rows.map((_, at) => columns.map((column) => column[at]));
  const layouts = [...layoutsOf(grid), ...layoutsOf(columns)];
  const layout = layouts.find(({ labelled }) => labelled) ?? layouts[0];
  if (layout) return layout;
  throw inputError(
    `${file}: no row or column holds years.`,
    'Give a column "year" and one column for each series, or the same turned on its side.',
  );
}

function rowsByYear({ header, body, column }: Layout, file: string): Map<number, Layout['header']> {
  const byYear = new Map<number, Layout['header']>();
  for (const row of body) {
    const { text, address } = row[column];
    const year = yearIn(text);
    // Blank lines and footnotes.
    if (year === undefined && !row.some((cell) => looksNumeric(cell.text))) continue;
    if (year === undefined || byYear.has(year)) {
      throw inputError(
        `${file}: cell ${address} ${year === undefined ? `holds "${text}", which is not a year` : `repeats the year ${year}`}.`,
        'Give each series one value a year, for one country.',
      );
    }
    const stray = row.find(
      (cell, at) => at > column && !header[at].text && looksNumeric(cell.text),
    );
    if (stray) {
      throw inputError(
        `${file}: cell ${stray.address} holds "${stray.text}", but its series has no name.`,
        'Name the series. If commas separate the cells, write decimals with a point.',
      );
    }
    byYear.set(year, row);
  }
  return byYear;
}

/** Reads a grid with years in rows or in columns. A series is checked only when it is asked for. */
export function seriesTable(
  rows: readonly (readonly unknown[])[],
  delimiter: string,
  file: string,
): SeriesTable {
  const layout = findLayout(rows, file);
  const byYear = rowsByYear(layout, file);
  const names = layout.header.map(({ text }) => text);
  // Every number of the file helps to tell which decimal mark it has.
  const evidence = [...byYear.values()]
    .flat()
    .filter(({ text, number }) => number === undefined && looksNumeric(text) && /[.,]/.test(text))
    .map(({ text, address }) => ({ text, place: `cell ${address}` }));
  return {
    file,
    names: names.filter((name, at) => name && at !== layout.column),
    years: [...byYear.keys()].sort((one, other) => one - other),
    values(name) {
      const [column, last] = [names.indexOf(name), names.lastIndexOf(name)];
      if (column < 0 || column === layout.column) return undefined;
      if (last !== column) {
        const [one, other] = [column, last].map((at) => layout.header[at].address);
        throw inputError(`${file}: cells ${one} and ${other} both name "${name}".`, 'Rename one.');
      }
      const cells = [...byYear]
        .map(([year, row]) => ({ year, ...row[column] }))
        .filter(({ text }) => !isMissing(text))
        .map((cell) => ({ ...cell, place: `cell ${cell.address} (${name} in ${cell.year})` }));
      const typed = cells.filter(({ number }) => number === undefined);
      const numbers = typed.length ? parseNumbers([...typed, ...evidence], delimiter, file) : [];
      return new Map(cells.map((cell) => [cell.year, cell.number ?? numbers[typed.indexOf(cell)]]));
    },
  };
}
