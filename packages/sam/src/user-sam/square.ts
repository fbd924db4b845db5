import { inputError, listSome } from '@econblocks/core';
import { cellAddress } from '../csv.js';
import { checkLimit } from '../limits.js';
import { isBlank, isNumber, nameIn, numbersIn, textIn, type Grid } from './grid.js';
import { columnIn, type Corner } from './header.js';
import { checkUnique, layoutAdvice, linesOf, mismatch, toldApart, type Line } from './lines.js';
import { located, type SamReading } from './reading.js';
import { sortLines, type Side } from './sort-lines.js';
import { faultOfTotal, sumsNeighbours } from './totals.js';

/** The row at which the names of the columns come again, over another table. */
function nextTable({ rows }: Grid, { top, left }: Corner, accounts: readonly Line[]): number {
  const names = new Set(accounts.map(({ name }) => name).filter((name) => name && !isNumber(name)));
  const isName = (cell: unknown, at: number): boolean =>
    at > left && typeof cell === 'string' && names.has(cell);
  const found = rows.findIndex(
    (row, at) => at > top + 2 && row.filter(isName).length > Math.max(1, names.size / 2),
  );
  return found < 0 ? rows.length : found;
}

function checkLengths({ rows, file }: Grid, down: readonly Line[], across: readonly Line[]): void {
  const width = Math.max(...across.map(({ index }) => index)) + 1;
  const short = down.find(({ index }) => rows[index].length < width);
  if (!short) return;
  throw inputError(
    `${file}: row ${short.index + 1} has ${rows[short.index].length} cells, and the row of names has ${width}.`,
    'Its numbers may be in the wrong columns. Add the missing cells, or delete the row if it is a note.',
  );
}

function sidesOf(grid: Grid, corner: Corner): { down: Side; across: Side; end: number } {
  const { top, left } = corner;
  const width = grid.rows.reduce((most, row) => Math.max(most, row.length), 0);
  const header = Array.from({ length: width }, (_, at) => grid.rows[top][at]);
  const named = linesOf(header, grid.rows[top - 1] ?? [], left, (at) => cellAddress(top, at));
  const end = nextTable(grid, corner, named);
  const body = grid.rows.slice(0, end);
  const [rows, columns] = toldApart(
    linesOf(columnIn(body, left), columnIn(body, left - 1), top, (at) => cellAddress(at, left)),
    named,
  );
  return {
    down: sortLines(rows, columns, (row, column) => body[row][column]),
    across: sortLines(columns, rows, (column, row) => body[row][column]),
    end,
  };
}

/** Every number of the accounts and the totals, by its row and column in the file. */
function valuesIn(grid: Grid, down: Side, across: Side): (row: Line, column: Line) => number {
  const [rows, columns] = [down, across].map(({ accounts, totals }) => [...accounts, ...totals]);
  const rowAt = (at: number): Line => rows[Math.floor(at / columns.length)];
  const columnAt = (at: number): Line => columns[at % columns.length];
  const isUnread = (at: number): boolean =>
    (at >= down.accounts.length * columns.length ||
      at % columns.length >= across.accounts.length) &&
    !isNumber(grid.rows[rowAt(at).index][columnAt(at).index]);
  const values = numbersIn(
    grid,
    rows.length * columns.length,
    (at) => [isUnread(at) ? -1 : rowAt(at).index, columnAt(at).index],
    (at) => `row "${rowAt(at).name}", column "${columnAt(at).name}"`,
  );
  const position = new Map([rows, columns].flatMap((lines) => lines.map((line, at) => [line, at])));
  return (row, column) => {
    const at = (position.get(row) ?? NaN) * columns.length + (position.get(column) ?? NaN);
    return isUnread(at) ? NaN : values[at];
  };
}

/** Reads a square SAM. Accounts take the order and the spelling of the rows. */
export function readSquare(grid: Grid, corner: Corner): SamReading | undefined {
  const { file } = grid;
  const { down, across, end } = sidesOf(grid, corner);
  checkUnique(down.accounts, 'row', file);
  checkUnique(across.accounts, 'column', file);
  if (down.lone.length + across.lone.length > 0) {
    throw mismatch([...down.lone, ...down.apart], [...across.lone, ...across.apart], file);
  }
  if (down.accounts.length === 0) return undefined;
  checkLimit(
    'accounts',
    Math.max(down.accounts.length, down.totals.length, across.totals.length),
    file,
  );
  checkLengths(grid, down.accounts, across.accounts);
  const valueAt = valuesIn(grid, down, across);
  const ofRow = (row: Line): number[] => across.accounts.map((column) => valueAt(row, column));
  const ofColumn = (column: Line): number[] => down.accounts.map((row) => valueAt(row, column));

  const wrongTotals = [
    { side: down, other: across, valuesOf: ofRow, kind: 'row' },
    { side: across, other: down, valuesOf: ofColumn, kind: 'column' },
  ].flatMap(({ side, other, valuesOf, kind }) =>
    side.totals.flatMap((line) => {
      if (line.name) return faultOfTotal(line, side.accounts, other.accounts, valuesOf);
      if (sumsNeighbours(line, side.accounts, valuesOf)) return [];
      const { index } = other.accounts[Math.max(0, valuesOf(line).findIndex(Boolean))];
      const [row, column] = kind === 'row' ? [line.index, index] : [index, line.index];
      throw inputError(
        `${file}: cell ${cellAddress(row, column)} holds "${textIn(grid.rows[row][column])}", but its ${kind} has no account name.`,
        `${layoutAdvice} Delete anything outside the square.`,
      );
    }),
  );

  const columnOf = new Map(across.accounts.map((column) => [column.key, column]));
  const columns = down.accounts.flatMap(({ key }) => columnOf.get(key) ?? []);
  const first = across.accounts[0].index;
  const captions = down.accounts.map(({ index, name, group }) => {
    const words = grid.rows[index].slice(0, first).filter((one) => !isBlank(one) && !isNumber(one));
    return [...new Set([group, ...words.map(nameIn)])].filter((one) => one && one !== name);
  });
  // Numbered accounts are better known by the words beside their numbers.
  const worded = captions.map((words) => words.at(-1) ?? '');
  const isNumbered = down.accounts.every(({ name }, at) => isNumber(name) && worded[at]);
  const accounts =
    isNumbered && new Set(worded).size === worded.length
      ? worded
      : down.accounts.map(({ name }) => name);
  const cells = down.accounts.map((row) => columns.map((column) => valueAt(row, column)));

  const leftOut = (kind: string, { totals, ignored, apart }: Side): string[] => {
    const names = [...totals, ...ignored, ...apart].map(({ name, address }) =>
      name ? `"${name}"` : `one without a name at ${address}`,
    );
    return names.length > 0 ? [`Left out, among the ${kind}: ${listSome(names)}.`] : [];
  };
  return {
    sam: located({ accounts, cells }, (row, column) =>
      cellAddress(down.accounts[row].index, columns[column].index),
    ),
    notes: [
      `A square table, with names from ${across.accounts[0].address} across and from ${down.accounts[0].address} down.`,
      ...leftOut('rows', down),
      ...leftOut('columns', across),
      ...(end < grid.rows.length ? [`Left out: another table, from row ${end + 1}.`] : []),
    ],
    wrongTotals,
    captions: new Map(accounts.map((account, at) => [account, captions[at].join(' ')])),
  };
}
