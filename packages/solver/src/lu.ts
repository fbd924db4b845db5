import { smallestPivot } from './elimination.js';
import { choosePivots, type Pivots, type Singular } from './markowitz.js';
import type { SparseMatrix } from './sparse.js';

/** A multiplier above this means that a pivot has decayed since it was chosen. */
const largestMultiplier = 1e7;

/** Stands in for a pivot that has vanished, as when a complementarity condition switches sides. */
const nudge = 1e-5;

// Each hot loop has a function of its own: the engine then optimises it once, and early.
function forward(
  { rows, lower: { start, items } }: Pivots,
  lower: Float64Array,
  vector: Float64Array,
  work: Float64Array,
): void {
  for (let step = 0, at = 0; step < work.length; step++) {
    let rest = vector[rows[step]];
    for (const end = start[step + 1]; at < end; at++) rest -= lower[at] * work[items[at]];
    work[step] = rest;
  }
}

function backward(
  { columns, upper: { start, items } }: Pivots,
  upper: Float64Array,
  diagonal: Float64Array,
  work: Float64Array,
  vector: Float64Array,
): void {
  for (let step = work.length - 1; step >= 0; step--) {
    let rest = work[step];
    for (let at = start[step], end = start[step + 1]; at < end; at++) {
      rest -= upper[at] * work[items[at]];
    }
    vector[columns[step]] = work[step] = rest / diagonal[step];
  }
}

/** LU factors of matrices that share one pattern. Pivots are chosen again only when one decays. */
export class SparseLu {
  /** How often pivots have been chosen. */
  pivotings = 0;
  /** Whether the factors are those of a slightly different matrix. */
  isNudged = false;
  private pivots?: Pivots;
  private firstPivots?: Pivots;
  private lower = new Float64Array(0);
  private upper = new Float64Array(0);
  private readonly diagonal: Float64Array;
  private readonly work: Float64Array;

  constructor(size: number) {
    this.diagonal = new Float64Array(size);
    this.work = new Float64Array(size);
  }

  get ready(): boolean {
    return this.pivots !== undefined;
  }

  /** With `mayNudge`, a pivot that has vanished is replaced by a small one, which spares choosing again. */
  factorise(matrix: SparseMatrix, mayNudge = false): Singular | undefined {
    if (this.pivots && this.refactorise(matrix, this.pivots, mayNudge)) return undefined;
    this.pivots = undefined;
    this.pivotings++;
    const chosen = choosePivots(matrix);
    if ('singular' in chosen) return chosen;
    this.adopt(chosen);
    if (this.refactorise(matrix, chosen)) return undefined;
    throw new Error('Freshly chosen pivots failed to factorise their own matrix.');
  }

  /** Goes back to the first pivots that were chosen. Factorise before solving again. */
  rewind(): void {
    if (this.firstPivots && this.pivots !== this.firstPivots) this.adopt(this.firstPivots);
  }

  private adopt(pivots: Pivots): void {
    this.pivots = pivots;
    this.firstPivots ??= pivots;
    this.lower = new Float64Array(pivots.lower.items.length);
    this.upper = new Float64Array(pivots.upper.items.length);
  }

  /** Replaces a right-hand side by the solution. */
  solve(vector: Float64Array): void {
    const { pivots, lower, upper, diagonal, work } = this;
    if (!pivots) throw new Error('Factorise before solving.');
    forward(pivots, lower, vector, work);
    backward(pivots, upper, diagonal, work, vector);
  }

  /** The same, for the transpose of the matrix. */
  solveTransposed(vector: Float64Array): void {
    const { pivots, lower, upper, diagonal, work } = this;
    if (!pivots) throw new Error('Factorise before solving.');
    const { start: lowerStart, items: lowerSteps } = pivots.lower;
    const { start: upperStart, items: upperSteps } = pivots.upper;
    for (let step = 0; step < work.length; step++) work[step] = vector[pivots.columns[step]];
    for (let step = 0; step < work.length; step++) {
      const known = (work[step] /= diagonal[step]);
      for (let at = upperStart[step]; at < upperStart[step + 1]; at++) {
        work[upperSteps[at]] -= upper[at] * known;
      }
    }
    for (let step = work.length - 1; step >= 0; step--) {
      const known = (vector[pivots.rows[step]] = work[step]);
      for (let at = lowerStart[step]; at < lowerStart[step + 1]; at++) {
        work[lowerSteps[at]] -= lower[at] * known;
      }
    }
  }

  private refactorise(
    { rowStart, columns, entries }: SparseMatrix,
    pivots: Pivots,
    mayNudge = false,
  ): boolean {
    this.isNudged = false;
    const { lower, upper, diagonal, work } = this;
    const { start: lowerStart, items: lowerSteps } = pivots.lower;
    const { start: upperStart, items: upperSteps } = pivots.upper;
    work.fill(0);
    for (let step = 0; step < work.length; step++) {
      const row = pivots.rows[step];
      for (let at = rowStart[row]; at < rowStart[row + 1]; at++) {
        work[pivots.stepOfColumn[columns[at]]] = entries[at];
      }
      for (let at = lowerStart[step]; at < lowerStart[step + 1]; at++) {
        const earlier = lowerSteps[at];
        const multiplier = (lower[at] = work[earlier] / diagonal[earlier]);
        work[earlier] = 0;
        if (multiplier === 0) continue;
        if (!(Math.abs(multiplier) <= largestMultiplier)) return false;
        for (let next = upperStart[earlier], end = upperStart[earlier + 1]; next < end; next++) {
          work[upperSteps[next]] -= multiplier * upper[next];
        }
      }
      diagonal[step] = work[step];
      work[step] = 0;
      if (!(Math.abs(diagonal[step]) > smallestPivot)) {
        if (!mayNudge) return false;
        diagonal[step] = nudge;
        this.isNudged = true;
      }
      for (let at = upperStart[step]; at < upperStart[step + 1]; at++) {
        upper[at] = work[upperSteps[at]];
        work[upperSteps[at]] = 0;
      }
    }
    return true;
  }
}
