import { inputError } from '@econblocks/core';
import { largest, show, sum } from './arithmetic.js';
import type { Sam } from './dataset.js';
import { addressOf } from './sam-csv.js';

interface Account {
  readonly index: number;
  readonly receives: number;
  readonly spends: number;
  readonly gap: number;
}

const mostShown = 6;

export function accountTotals({ cells }: Sam): Account[] {
  return cells.map((row, index) => {
    const [receives, spends] = [sum(row), sum(cells.map((other) => other[index]))];
    return { index, receives, spends, gap: receives - spends };
  });
}

/** The largest gap that counts as none. */
export function toleranceOf(sam: Sam): number {
  return 1e-10 * largest(accountTotals(sam).map(({ receives }) => receives));
}

export function checkShape({ accounts, cells }: Sam): void {
  if (cells.length !== accounts.length || cells.some((row) => row.length !== accounts.length)) {
    throw inputError(
      'the SAM is not square.',
      `Give each of its ${accounts.length} accounts one row and one column.`,
    );
  }
  const twice = accounts.find((account, index) => accounts.indexOf(account) !== index);
  if (twice !== undefined) {
    throw inputError(`two accounts are named "${twice}".`, 'Give each account its own name.');
  }
  cells.forEach((row, index) => {
    const column = row.findIndex((cell) => !Number.isFinite(cell));
    if (column < 0) return;
    throw inputError(
      `row "${accounts[index]}", column "${accounts[column]}" holds ${row[column]}.`,
      'Every cell must be a finite number.',
    );
  });
  if (cells.every((row) => row.every((cell) => cell === 0))) {
    throw inputError('every cell of the SAM is zero.', 'Fill in the payments between accounts.');
  }
}

/** Two opposite gaps point at the cells between their accounts: one too large, or one too small. */
function suspects(sam: Sam, off: readonly Account[], tolerance: number): string[] {
  return off.slice(0, mostShown).flatMap((surplus) => {
    const deficits = off.filter(({ gap }) => Math.abs(gap + surplus.gap) <= tolerance);
    if (surplus.gap < 0 || deficits.length !== 1) return [];
    const pair = [
      [deficits[0].index, surplus.index],
      [surplus.index, deficits[0].index],
    ];
    const filled = pair.filter(([row, column]) => sam.cells[row][column] !== 0);
    const places = (filled.length > 0 ? filled : pair).map(
      ([row, column]) =>
        `row "${sam.accounts[row]}", column "${sam.accounts[column]}" (cell ${addressOf(sam, row, column)})`,
    );
    return [`The gaps match: check ${places.join(', or ')}.`];
  });
}

export function checkBalance(sam: Sam, file: string): void {
  const tolerance = toleranceOf(sam);
  const off = accountTotals(sam)
    .filter(({ gap }) => Math.abs(gap) > tolerance)
    .sort((one, other) => Math.abs(other.gap) - Math.abs(one.gap));
  if (off.length === 0) return;
  throw inputError(
    'the SAM does not balance.',
    ...off
      .slice(0, mostShown)
      .map(
        ({ index, receives, spends, gap }) =>
          `${sam.accounts[index]} receives ${show(receives)} and spends ${show(spends)} (gap ${show(gap, 6)}).`,
      ),
    off.length > mostShown ? `${off.length - mostShown} more accounts have smaller gaps.` : '',
    ...suspects(sam, off, tolerance),
    `To balance it automatically: econblocks data balance ${/\s/.test(file) ? `"${file}"` : file} --out NEW.csv`,
  );
}
