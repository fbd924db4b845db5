import { inputError } from '@econblocks/core';
import { formatCsv, parseCsv } from './csv.js';
import type { Sam } from './dataset.js';
import { isBlank, isNumber, type Grid } from './user-sam/grid.js';
import { findCorner, type Corner } from './user-sam/header.js';
import { layoutAdvice } from './user-sam/lines.js';
import { findList, readList } from './user-sam/long.js';
import type { SamReading } from './user-sam/reading.js';
import { readSquare } from './user-sam/square.js';

export { addressOf } from './user-sam/reading.js';

export const holdsSam = (grid: Grid): boolean => Boolean(findList(grid) ?? findCorner(grid));

/** Where no names match, the first row of words over numbers, so that a message can list them. */
function likelyCorner({ rows }: Grid): Corner | undefined {
  const top =
    rows.findIndex((row) => row.some(isNumber) && row.some((cell) => !isNumber(cell))) - 1;
  const left = rows[top + 1]?.findIndex((cell) => !isBlank(cell));
  return top >= 0 && !isNumber(rows[top + 1][left]) ? { top, left } : undefined;
}

/** Finds the SAM in a sheet, whether it is square or a list of payments. */
export function samIn(grid: Grid): SamReading {
  const list = findList(grid);
  const corner = list ? undefined : (findCorner(grid) ?? likelyCorner(grid));
  const reading = list ? readList(grid, list) : corner && readSquare(grid, corner);
  if (reading && reading.sam.accounts.length > 0) return reading;
  throw inputError(
    `${grid.file}: there is no SAM in this file.`,
    `${layoutAdvice} Or list the payments, under the headings row, column and value.`,
  );
}

/** The SAM that was read, unless the file's own totals contradict it. */
export function trustedSam({ sam, wrongTotals }: SamReading, file: string): Sam {
  if (wrongTotals.length === 0) return sam;
  throw inputError(`${file}: ${wrongTotals[0]}`, 'Correct the cells, or delete the totals.');
}

export function parseSam(text: string, file: string): Sam {
  return trustedSam(samIn({ file, ...parseCsv(text, file) }), file);
}

/** A square CSV at full precision, with zeros left blank. */
export function formatSam({ accounts, cells }: Sam): string {
  return formatCsv([
    ['', ...accounts],
    ...cells.map((row, index) => [accounts[index], ...row.map((cell) => (cell === 0 ? '' : cell))]),
  ]);
}
