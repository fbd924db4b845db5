import { CountBuckets } from './count-buckets.js';
import { Lines } from './lines.js';
import { lengthened, PairIndex, type SparseMatrix } from './sparse.js';

/** A pivot is at least this share of the largest entry left in its column. */
const threshold = 0.05;
/** In a matrix whose rows are scaled to 1, a smaller pivot is rounding noise. */
export const smallestPivot = 1e-13;
const linesSearched = 4;
/** Reading a row through costs this many times less, an entry, than looking an entry up. */
const lookupCost = 8;

/** Gaussian elimination that takes, at each step, a safe pivot that fills in little. */
export class Elimination {
  /** The matrix's entries, followed by those that fill in. */
  readonly pairs: PairIndex;
  readonly stepOfRow: Int32Array;
  readonly stepOfColumn: Int32Array;
  private values: Float64Array;
  private readonly inRow: Lines;
  private readonly inColumn: Lines;
  private readonly rows: CountBuckets;
  private readonly columns: CountBuckets;
  /** The entries of the pivot's row. */
  private readonly across: Int32Array;
  /** By column: its entry in the row that was last read through, or in an earlier one. */
  private readonly entryAt: Int32Array;
  /** The best entry of the current search, and the most that it can fill in. */
  private best = -1;
  private bestCost = Infinity;

  constructor(private readonly matrix: SparseMatrix) {
    const { size, entries } = matrix;
    this.pairs = new PairIndex(2 * entries.length);
    this.values = lengthened(entries, new Float64Array(2 * entries.length + 1));
    this.inRow = new Lines(size);
    this.inColumn = new Lines(size);
    this.stepOfRow = this.inRow.stepOf;
    this.stepOfColumn = this.inColumn.stepOf;
    this.across = new Int32Array(size);
    this.entryAt = new Int32Array(size);
    const [rowCounts, columnCounts] = [new Int32Array(size), new Int32Array(size)];
    this.load(rowCounts, columnCounts);
    this.rows = new CountBuckets(rowCounts);
    this.columns = new CountBuckets(columnCounts);
  }

  /** Takes every step that it can. False if some rows are left without one. */
  complete(): boolean {
    for (let step = 0; step < this.matrix.size; step++) {
      this.search();
      if (this.best < 0) return false;
      this.eliminate(this.best, step);
    }
    return true;
  }

  private load(rowCounts: Int32Array, columnCounts: Int32Array): void {
    const { size, rowStart, columns } = this.matrix;
    for (let row = 0; row < size; row++) {
      for (let at = rowStart[row]; at < rowStart[row + 1]; at++) {
        this.pairs.numberOf(row, columns[at]);
        this.inRow.add(row, at);
        this.inColumn.add(columns[at], at);
        rowCounts[row]++;
        columnCounts[columns[at]]++;
      }
    }
  }

  /** Looks through the shortest lines, until none that is longer can do better. */
  private search(): void {
    const { rows, columns } = this;
    this.best = -1;
    this.bestCost = Infinity;
    let searched = 0;
    for (let count = 1; count < rows.first.length; count++) {
      const leastCost = (count - 1) * (count - 1);
      for (let column = columns.first[count]; column >= 0; column = columns.next[column]) {
        this.searchColumn(column);
        if (this.best >= 0 && (++searched >= linesSearched || this.bestCost <= leastCost)) return;
      }
      for (let row = rows.first[count]; row >= 0; row = rows.next[row]) {
        this.searchRow(row);
        if (this.best >= 0 && (++searched >= linesSearched || this.bestCost <= leastCost)) return;
      }
    }
  }

  private searchColumn(column: number): void {
    const largest = this.largestIn(column);
    for (let at = 0; at < this.columns.counts[column]; at++) {
      this.consider(this.inColumn.found[at], largest);
    }
  }

  private searchRow(row: number): void {
    const count = this.inRow.read(row, this.pairs.columns, this.inColumn);
    for (let at = 0; at < count; at++) this.consider(this.inRow.found[at], NaN);
  }

  /** `largest` is that of the entry's column, or NaN if it is yet to be found. */
  private consider(entry: number, largest: number): void {
    const { rows, columns, pairs, values, bestCost } = this;
    const column = pairs.columns[entry];
    const cost = (rows.counts[pairs.rows[entry]] - 1) * (columns.counts[column] - 1);
    const size = Math.abs(values[entry]);
    const isBetter = cost < bestCost || (cost === bestCost && size > Math.abs(values[this.best]));
    if (!isBetter || !(size > smallestPivot)) return;
    if (size < threshold * (largest || this.largestIn(column))) return;
    this.best = entry;
    this.bestCost = cost;
  }

  private largestIn(column: number): number {
    const { inColumn, values } = this;
    const count = inColumn.read(column, this.pairs.rows, this.inRow);
    let largest = 0;
    for (let at = 0; at < count; at++) {
      largest = Math.max(largest, Math.abs(values[inColumn.found[at]]));
    }
    return largest;
  }

  private eliminate(pivot: number, step: number): void {
    const { rows, columns, pairs, inRow, inColumn, across } = this;
    const row = pairs.rows[pivot];
    const column = pairs.columns[pivot];
    rows.remove(row);
    columns.remove(column);
    this.stepOfRow[row] = this.stepOfColumn[column] = step;
    const width = inRow.read(row, pairs.columns, inColumn);
    const height = inColumn.read(column, pairs.rows, inRow);
    for (let at = 0; at < width; at++) {
      across[at] = inRow.found[at];
      columns.remove(pairs.columns[across[at]]);
      columns.counts[pairs.columns[across[at]]]--;
    }
    for (let at = 0; at < height; at++) {
      const below = inColumn.found[at];
      this.subtract(pairs.rows[below], this.values[below] / this.values[pivot], width);
    }
    for (let at = 0; at < width; at++) columns.insert(pairs.columns[across[at]]);
  }

  /** Takes a multiple of the pivot's row from another. */
  private subtract(row: number, multiplier: number, width: number): void {
    const { rows, pairs, across, entryAt } = this;
    rows.remove(row);
    if (--rows.counts[row] < lookupCost * (width - 2)) this.readThrough(row);
    for (let at = 0; at < width; at++) {
      const column = pairs.columns[across[at]];
      let target = entryAt[column];
      if (target === 0 || pairs.rows[target] !== row) {
        const known = pairs.count;
        target = pairs.numberOf(row, column);
        if (target === known) this.fillIn(target, row, column);
      }
      this.values[target] -= multiplier * this.values[across[at]];
    }
    rows.insert(row);
  }

  private readThrough(row: number): void {
    const { pairs, inRow, entryAt } = this;
    const count = inRow.read(row, pairs.columns, this.inColumn);
    for (let at = 0; at < count; at++) entryAt[pairs.columns[inRow.found[at]]] = inRow.found[at];
  }

  private fillIn(entry: number, row: number, column: number): void {
    if (entry === this.values.length) {
      this.values = lengthened(this.values, new Float64Array(2 * entry));
    }
    this.inRow.add(row, entry);
    this.inColumn.add(column, entry);
    this.rows.counts[row]++;
    this.columns.counts[column]++;
  }
}
