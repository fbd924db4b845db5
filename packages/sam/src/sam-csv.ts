import { inputError, listSome, suggest } from '@econblocks/core';
import { largest, show, sum } from './arithmetic.js';
import { cellAddress, cellText, formatCsv, parseCsv } from './csv.js';
import type { Sam } from './dataset.js';
import { parseNumbers } from './numbers.js';

interface Label {
  readonly name: string;
  /** The label's row in the file, or its column. */
  readonly index: number;
  readonly address: string;
}

const layoutAdvice = 'Put the account names in the first row and in the first column.';
const totalName = /^(grand )?(totals?|sum)$/i;

const positions = new WeakMap<Sam, { rows: readonly number[]; columns: readonly number[] }>();

/** Where a cell is in the file that the SAM was read from, or else in the one it would write. */
export function addressOf(sam: Sam, row: number, column: number): string {
  const read = positions.get(sam);
  return cellAddress(read?.rows[row] ?? row + 1, read?.columns[column] ?? column + 1);
}

function checkLabels(
  own: readonly Label[],
  other: readonly Label[],
  kind: string,
  file: string,
): void {
  const opposite = kind === 'row' ? 'column' : 'row';
  const names = new Set(other.map(({ name }) => name));
  const seen = new Map<string, Label>();
  for (const label of own) {
    const first = seen.get(label.name);
    if (first) {
      throw inputError(
        `${file}: two ${kind}s are named "${label.name}" (cells ${first.address} and ${label.address}).`,
        'Give each account its own name, such as "industry:metals" and "product:metals".',
      );
    }
    seen.set(label.name, label);
  }
  const lone = own.filter(({ name }) => !names.has(name));
  if (lone.length === 0) return;
  const spare = [...names].filter((name) => !seen.has(name));
  throw inputError(
    `${file}: ${kind} "${lone[0].name}" (cell ${lone[0].address}) has no ${opposite} of that name.`,
    lone.length > 1 ? `Nor have: ${listSome(lone.slice(1).map(({ name }) => name))}.` : '',
    `A SAM is square: every account has a row and a column. ${layoutAdvice}`,
    spare.length > 0 ? suggest(lone[0].name, spare) : '',
  );
}

/** Drops a last line named Total, once it is seen to hold totals and so is not an account. */
function withoutTotal(
  lines: readonly Label[],
  across: readonly Label[],
  valueAt: (line: number, across: number) => number,
  file: string,
): readonly Label[] {
  const last = lines.at(-1);
  if (!last || !totalName.test(last.name)) return lines;
  const kept = lines.slice(0, -1);
  for (const { name, index } of across.filter((label) => !totalName.test(label.name))) {
    const parts = kept.map((line) => valueAt(line.index, index));
    const stated = valueAt(last.index, index);
    if (Math.abs(stated - sum(parts)) > 0.01 * largest(parts)) {
      throw inputError(
        `${file}: "${last.name}" (cell ${last.address}) gives ${show(stated)} for "${name}", whose cells sum to ${show(sum(parts))}.`,
        'Correct the cells, or delete the totals.',
      );
    }
  }
  return kept;
}

/** Reads a square SAM. Accounts take the order of the rows, and a blank cell is zero. */
export function parseSam(text: string, file: string): Sam {
  const { rows, delimiter } = parseCsv(text, file);
  const filled = (row: readonly string[]): number => row.filter(Boolean).length;
  const top = rows.findIndex((row) => filled(row) > 1 && !row[0].startsWith('#'));
  const body = [...rows.keys()].filter((row) => row > top && filled(rows[row]) > 0);
  if (top < 0 || body.length === 0) {
    throw inputError(`${file}: there is no SAM in this file.`, `${layoutAdvice} Save it as CSV.`);
  }
  const left = Math.min(...body.map((row) => rows[row].findIndex(Boolean)));
  const label = (row: number, column: number, index: number): Label => ({
    name: cellText(rows[row][column]),
    index,
    address: cellAddress(row, column),
  });
  const header = [...rows[top].keys()].filter((column) => column > left && rows[top][column]);
  const allColumns = header.map((column) => label(top, column, column));
  const allRows = body.map((row) => label(row, left, row));

  const width = Math.max(...header) + 1;
  const short = body.find((row) => rows[row].length < width);
  if (short !== undefined) {
    throw inputError(
      `${file}: row ${short + 1} has ${rows[short].length} cells, and the row of names has ${width}.`,
      'Its numbers may be in the wrong columns. Add the missing cells, or delete the row if it is a note.',
    );
  }

  const entries = body.flatMap((row) =>
    [...rows[row].keys()]
      .filter((column) => column > left && rows[row][column])
      .map((column) => {
        const [address, text] = [cellAddress(row, column), rows[row][column]];
        const [rowName, columnName] = [rows[row][left], rows[top][column]];
        if (!rowName || !columnName) {
          throw inputError(
            `${file}: cell ${address} holds "${text}", but its ${rowName ? 'column' : 'row'} has no account name.`,
            `${layoutAdvice} Delete anything outside the square.`,
          );
        }
        return {
          address,
          text,
          place: `cell ${address} (row "${rowName}", column "${columnName}")`,
        };
      }),
  );
  const numbers = parseNumbers(entries, delimiter, file);
  const values = new Map(entries.map(({ address }, entry) => [address, numbers[entry]]));
  const valueAt = (row: number, column: number): number =>
    values.get(cellAddress(row, column)) ?? 0;

  const receivers = withoutTotal(allRows, allColumns, valueAt, file);
  const payers = withoutTotal(allColumns, allRows, (column, row) => valueAt(row, column), file);
  checkLabels(receivers, payers, 'row', file);
  checkLabels(payers, receivers, 'column', file);

  const columnOf = new Map(payers.map(({ name, index }) => [name, index]));
  const columns = receivers.map(({ name }) => columnOf.get(name) ?? -1);
  const sam = {
    accounts: receivers.map(({ name }) => name),
    cells: receivers.map(({ index }) => columns.map((column) => valueAt(index, column))),
  };
  positions.set(sam, { rows: receivers.map(({ index }) => index), columns });
  return sam;
}

/** A square CSV at full precision, with zeros left blank. */
export function formatSam({ accounts, cells }: Sam): string {
  return formatCsv([
    ['', ...accounts],
    ...cells.map((row, index) => [accounts[index], ...row.map((cell) => (cell === 0 ? '' : cell))]),
  ]);
}
