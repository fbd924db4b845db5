import { CountBuckets } from './count-buckets.js';
import { grouped, PairIndex, type SparseMatrix } from './sparse.js';

/** A pivot is at least this share of the largest entry left in its column. */
const threshold = 0.05;
/** In a matrix whose rows are scaled to 1, a smaller pivot is rounding noise. */
export const smallestPivot = 1e-13;
const linesSearched = 4;
/** Reading a row through costs this many times less, an entry, than looking an entry up. */
const lookupCost = 8;

/** The order of elimination and where it fills in. Lists are by step, and hold steps. */
export interface Pivots {
  readonly rows: Int32Array;
  readonly columns: Int32Array;
  readonly stepOfColumn: Int32Array;
  readonly lower: { readonly start: Int32Array; readonly items: Int32Array };
  readonly upper: { readonly start: Int32Array; readonly items: Int32Array };
}

/** The rows that add nothing to the others, and the columns that they leave undetermined. */
export interface Singular {
  readonly singular: true;
  readonly rows: readonly number[];
  readonly columns: readonly number[];
}

/** Gaussian elimination that takes, at each step, a safe pivot that fills in little. */
class Elimination {
  readonly pairs = new PairIndex();
  readonly stepOfRow: Int32Array;
  readonly stepOfColumn: Int32Array;
  private readonly values: number[] = [];
  private readonly inRow: number[][];
  private readonly inColumn: number[][];
  private readonly rows: CountBuckets;
  private readonly columns: CountBuckets;
  /** By column: its entry in the row that was last read through, or in an earlier one. */
  private readonly entryAt: Int32Array;

  constructor({ size, rowStart, columns, entries }: SparseMatrix) {
    this.stepOfRow = new Int32Array(size).fill(-1);
    this.stepOfColumn = new Int32Array(size).fill(-1);
    this.entryAt = new Int32Array(size);
    this.inRow = Array.from({ length: size }, () => []);
    this.inColumn = Array.from({ length: size }, () => []);
    for (let row = 0; row < size; row++) {
      for (let at = rowStart[row]; at < rowStart[row + 1]; at++) {
        const entry = this.pairs.numberOf(row, columns[at]);
        this.values.push(entries[at]);
        this.inRow[row].push(entry);
        this.inColumn[columns[at]].push(entry);
      }
    }
    this.rows = new CountBuckets(this.inRow.map((list) => list.length));
    this.columns = new CountBuckets(this.inColumn.map((list) => list.length));
  }

  /** The entry to pivot on, or -1 if none is left. */
  choose(): number {
    const { rows, columns, pairs } = this;
    let best = -1;
    let bestCost = Infinity;
    let searched = 0;
    const consider = (entries: readonly number[], largest?: number): void => {
      for (const entry of entries) {
        const column = pairs.columns[entry];
        const cost = (rows.counts[pairs.rows[entry]] - 1) * (columns.counts[column] - 1);
        const size = Math.abs(this.values[entry]);
        const better = cost < bestCost || (cost === bestCost && size > Math.abs(this.values[best]));
        if (!better || !(size > smallestPivot)) continue;
        if (size < threshold * (largest ?? this.largestIn(column))) continue;
        best = entry;
        bestCost = cost;
      }
    };
    for (let count = 1; count < rows.first.length; count++) {
      const done = (): boolean =>
        best >= 0 && (++searched >= linesSearched || bestCost <= (count - 1) ** 2);
      for (let column = columns.first[count]; column >= 0; column = columns.next[column]) {
        consider(this.leftInColumn(column), this.largestIn(column));
        if (done()) return best;
      }
      for (let row = rows.first[count]; row >= 0; row = rows.next[row]) {
        consider(this.leftInRow(row));
        if (done()) return best;
      }
    }
    return best;
  }

  eliminate(pivot: number, step: number): void {
    const { rows, columns, pairs, values, entryAt } = this;
    rows.remove(pairs.rows[pivot]);
    columns.remove(pairs.columns[pivot]);
    this.stepOfRow[pairs.rows[pivot]] = step;
    this.stepOfColumn[pairs.columns[pivot]] = step;
    const across = this.leftInRow(pairs.rows[pivot]);
    for (const entry of across) {
      columns.remove(pairs.columns[entry]);
      columns.counts[pairs.columns[entry]]--;
    }
    for (const below of this.leftInColumn(pairs.columns[pivot])) {
      const row = pairs.rows[below];
      const multiplier = values[below] / values[pivot];
      rows.remove(row);
      rows.counts[row]--;
      const isRead = this.inRow[row].length < lookupCost * (across.length - 2);
      if (isRead) for (const entry of this.leftInRow(row)) entryAt[pairs.columns[entry]] = entry;
      for (const entry of across) {
        const column = pairs.columns[entry];
        const isKnown = isRead && entryAt[column] > 0 && pairs.rows[entryAt[column]] === row;
        const target = isKnown ? entryAt[column] : pairs.numberOf(row, column);
        if (target === values.length) {
          values.push(0);
          this.inRow[row].push(target);
          this.inColumn[column].push(target);
          rows.counts[row]++;
          columns.counts[column]++;
        }
        values[target] -= multiplier * values[entry];
      }
      rows.insert(row);
    }
    for (const entry of across) columns.insert(pairs.columns[entry]);
  }

  private leftInRow(row: number): number[] {
    return keepOpen(this.inRow[row], this.pairs.columns, this.stepOfColumn);
  }

  private leftInColumn(column: number): number[] {
    return keepOpen(this.inColumn[column], this.pairs.rows, this.stepOfRow);
  }

  private largestIn(column: number): number {
    let largest = 0;
    for (const entry of this.leftInColumn(column)) {
      largest = Math.max(largest, Math.abs(this.values[entry]));
    }
    return largest;
  }
}

/** Drops, in place, the entries whose crossing line has been eliminated. */
function keepOpen(entries: number[], lineOf: readonly number[], stepOf: Int32Array): number[] {
  let kept = 0;
  for (const entry of entries) if (stepOf[lineOf[entry]] < 0) entries[kept++] = entry;
  while (kept < entries.length) entries.pop();
  return entries;
}

function withoutStep(steps: Int32Array): number[] {
  return [...steps.keys()].filter((line) => steps[line] < 0);
}

export function choosePivots(matrix: SparseMatrix): Pivots | Singular {
  const elimination = new Elimination(matrix);
  const { pairs, stepOfRow, stepOfColumn } = elimination;
  const rows = new Int32Array(matrix.size);
  const columns = new Int32Array(matrix.size);
  for (let step = 0; step < matrix.size; step++) {
    const pivot = elimination.choose();
    if (pivot < 0) {
      return { singular: true, rows: withoutStep(stepOfRow), columns: withoutStep(stepOfColumn) };
    }
    rows[step] = pairs.rows[pivot];
    columns[step] = pairs.columns[pivot];
    elimination.eliminate(pivot, step);
  }

  const stepsOf = (lines: readonly number[], stepOf: Int32Array): Int32Array =>
    new Int32Array(lines).map((line) => stepOf[line]);
  const [own, other] = [stepsOf(pairs.rows, stepOfRow), stepsOf(pairs.columns, stepOfColumn)];
  const inColumnOrder = grouped(matrix.size, other).items;
  const triangle = (isIn: (entry: number) => boolean): Pivots['lower'] => {
    const entries = inColumnOrder.filter(isIn);
    const { start, items } = grouped(
      matrix.size,
      entries.map((entry) => own[entry]),
    );
    return { start, items: items.map((at) => other[entries[at]]) };
  };
  const lower = triangle((entry) => other[entry] < own[entry]);
  const upper = triangle((entry) => other[entry] > own[entry]);
  return { rows, columns, stepOfColumn, lower, upper };
}
