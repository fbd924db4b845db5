/** A square matrix by rows: row r holds the entries from `rowStart[r]` up to `rowStart[r + 1]`. */
export interface SparseMatrix {
  readonly size: number;
  readonly rowStart: Int32Array;
  readonly columns: Int32Array;
  readonly entries: Float64Array;
}

export type Entry = readonly [row: number, column: number, value: number];

/** No two entries may share a place. */
export function matrixOf(size: number, entries: readonly Entry[]): SparseMatrix {
  const sorted = entries.toSorted((a, b) => a[0] - b[0]);
  const rowStart = new Int32Array(size + 1);
  for (const [row] of sorted) rowStart[row + 1]++;
  for (let row = 0; row < size; row++) rowStart[row + 1] += rowStart[row];
  return {
    size,
    rowStart,
    columns: Int32Array.from(sorted, (entry) => entry[1]),
    entries: Float64Array.from(sorted, (entry) => entry[2]),
  };
}

/** The positions in `keys`, by key and then in order: those of key k begin at `start[k]`. */
export function grouped(
  keyCount: number,
  keys: Int32Array,
): { start: Int32Array; items: Int32Array } {
  const start = new Int32Array(keyCount + 1);
  for (let at = 0; at < keys.length; at++) start[keys[at] + 1]++;
  for (let key = 0; key < keyCount; key++) start[key + 1] += start[key];
  const nextFree = start.slice();
  const items = new Int32Array(keys.length);
  for (let at = 0; at < keys.length; at++) items[nextFree[keys[at]]++] = at;
  return { start, items };
}

/** Numbers (row, column) pairs in order of arrival: a hash table that allocates nothing a pair. */
export class PairIndex {
  readonly rows: number[] = [];
  readonly columns: number[] = [];
  private buckets = new Int32Array(1024).fill(-1);

  /** The pair's number. A new pair gets the next one. */
  numberOf(row: number, column: number): number {
    const bucket = this.bucketOf(row, column);
    if (this.buckets[bucket] >= 0) return this.buckets[bucket];
    const number = this.rows.length;
    this.rows.push(row);
    this.columns.push(column);
    this.buckets[bucket] = number;
    if (2 * number > this.buckets.length) this.grow();
    return number;
  }

  private bucketOf(row: number, column: number): number {
    const { buckets, rows, columns } = this;
    const mask = buckets.length - 1;
    const mixed = Math.imul(row, 0x9e3779b1) ^ Math.imul(column, 0x85ebca6b);
    for (let bucket = (mixed ^ (mixed >>> 15)) & mask; ; bucket = (bucket + 1) & mask) {
      const number = buckets[bucket];
      if (number < 0 || (rows[number] === row && columns[number] === column)) return bucket;
    }
  }

  private grow(): void {
    this.buckets = new Int32Array(4 * this.buckets.length).fill(-1);
    for (let number = 0; number < this.rows.length; number++) {
      this.buckets[this.bucketOf(this.rows[number], this.columns[number])] = number;
    }
  }
}
