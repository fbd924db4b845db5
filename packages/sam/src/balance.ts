import { inputError } from '@econblocks/core';
import { largest, sum } from './arithmetic.js';
import { accountTotals, checkShape, toleranceOf } from './check-balance.js';
import type { Sam } from './dataset.js';
import { addressOf } from './sam-csv.js';

const mostSteps = 200;

/** A negative payment one way is a positive one the other way. Totals' gaps are unchanged. */
export function moveNegativeCells({ accounts, cells }: Sam): Sam {
  return {
    accounts,
    cells: cells.map((row, i) =>
      row.map((cell, j) => Math.max(cell, 0) + Math.max(-cells[j][i], 0)),
    ),
  };
}

/** A SAM can be balanced by scaling only if every payment can find its way back to the payer. */
function checkCircular(sam: Sam): void {
  const flows = moveNegativeCells(sam).cells;
  const payees = flows.map((_, payer) => [...flows.keys()].filter((to) => flows[to][payer] > 0));
  flows.forEach((receipts, account) => {
    const reached = new Set([account]);
    for (const payer of reached) for (const payee of payees[payer]) reached.add(payee);
    const payer = receipts.findIndex((flow, from) => flow > 0 && !reached.has(from));
    if (payer < 0) return;
    const address =
      sam.cells[account][payer] > 0
        ? addressOf(sam, account, payer)
        : addressOf(sam, payer, account);
    throw inputError(
      'the SAM cannot be balanced without filling an empty cell.',
      `"${sam.accounts[payer]}" pays "${sam.accounts[account]}" (cell ${address}), but no chain of payments leads back.`,
      'Add the payment that is missing.',
    );
  });
}

/** Solves the Laplacian system of a weighted graph, with one node of each component held at zero. */
function solveLaplacian(weights: number[][], right: number[]): number[] {
  const size = right.length;
  const pivots = weights.map((row, k) => {
    const pivot = sum(row.slice(k + 1));
    for (let i = k + 1; i < size; i++) {
      if (row[i] === 0) continue;
      const share = row[i] / pivot;
      right[i] += share * right[k];
      for (let j = i + 1; j < size; j++) weights[i][j] += share * row[j];
    }
    return pivot;
  });
  const solution = right.map(() => 0);
  for (let k = size - 1; k >= 0; k--) {
    if (pivots[k] === 0) continue;
    solution[k] = (right[k] + sum(weights[k].map((weight, j) => weight * solution[j]))) / pivots[k];
  }
  return solution;
}

function newtonStep(sam: Sam): Sam {
  const { accounts, cells } = sam;
  // The largest account is solved last, so that it takes the rounding error.
  const sizes = cells.map((row) => sum(row.map(Math.abs)));
  const order = [...cells.keys()].sort((i, j) => sizes[i] - sizes[j]);
  const totals = accountTotals(sam);
  const solved = solveLaplacian(
    order.map((i) => order.map((j) => Math.abs(cells[i][j]) + Math.abs(cells[j][i]))),
    order.map((i) => -totals[i].gap),
  );
  const logs = cells.map((_, i) => solved[order.indexOf(i)]);
  const damping = Math.min(1, 0.5 / largest(logs));
  return {
    accounts,
    cells: cells.map((row, i) =>
      row.map((cell, j) => cell * Math.exp(Math.sign(cell) * damping * (logs[i] - logs[j]))),
    ),
  };
}

/**
 * The balanced SAM nearest in cross-entropy (generalised RAS with free totals). Zeros and signs
 * are kept. `largestChange` is the largest absolute change of a cell, in the SAM's unit.
 */
export function balanceSam(original: Sam): { sam: Sam; largestChange: number } {
  checkShape(original);
  checkCircular(original);
  let sam = original;
  for (let step = 0; step < mostSteps; step++) {
    if (largest(accountTotals(sam).map(({ gap }) => gap)) <= 1e-3 * toleranceOf(sam)) {
      const changes = sam.cells.flatMap((row, i) =>
        row.map((cell, j) => cell - original.cells[i][j]),
      );
      return { sam, largestChange: largest(changes) };
    }
    sam = newtonStep(sam);
  }
  throw inputError(
    'the SAM is too far from balance to be balanced automatically.',
    'Look for cells in the wrong unit, row or column.',
  );
}
