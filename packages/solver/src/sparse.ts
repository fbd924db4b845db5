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
  const { start, items } = grouped(
    size,
    Int32Array.from(entries, ([row]) => row),
  );
  return {
    size,
    rowStart: start,
    columns: items.map((at) => entries[at][1]),
    entries: Float64Array.from(items, (at) => entries[at][2]),
  };
}

/** The positions in `keys`, by key and then in order: those of key k begin at `start[k]`. */
export function grouped(
  keyCount: number,
  keys: Int32Array,
): { start: Int32Array; items: Int32Array } {
  const start = startsOf(keyCount, keys);
  const nextFree = start.slice();
  const items = new Int32Array(keys.length);
  for (let at = 0; at < keys.length; at++) items[nextFree[keys[at]]++] = at;
  return { start, items };
}

function startsOf(keyCount: number, keys: Int32Array): Int32Array {
  const start = new Int32Array(keyCount + 1);
  for (let at = 0; at < keys.length; at++) start[keys[at] + 1]++;
  return accumulated(start);
}

function accumulated(counts: Int32Array): Int32Array {
  for (let at = 1; at < counts.length; at++) counts[at] += counts[at - 1];
  return counts;
}

/** The items of a list at some positions. */
export function picked(list: Int32Array, positions: Int32Array): Int32Array {
  const items = new Int32Array(positions.length);
  for (let at = 0; at < positions.length; at++) items[at] = list[positions[at]];
  return items;
}

/** A copy with more room. */
export function lengthened<List extends Int32Array | Float64Array>(list: List, longer: List): List {
  longer.set(list);
  return longer;
}

/** Numbers (row, column) pairs in order of arrival: a hash table that allocates nothing a pair. */
export class PairIndex {
  /** The first `count` items of these hold the pairs. */
  rows: Int32Array;
  columns: Int32Array;
  count = 0;
  private buckets: Int32Array;

  constructor(expected: number) {
    this.rows = new Int32Array(2 ** Math.ceil(Math.log2(expected + 1)));
    this.columns = new Int32Array(this.rows.length);
    this.buckets = new Int32Array(2 * this.rows.length).fill(-1);
  }

  /** The pair's number. A new pair gets the next one. */
  numberOf(row: number, column: number): number {
    const bucket = this.bucketOf(row, column);
    if (this.buckets[bucket] >= 0) return this.buckets[bucket];
    const number = this.count++;
    this.rows[number] = row;
    this.columns[number] = column;
    this.buckets[bucket] = number;
    if (this.count === this.rows.length) this.grow();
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
    this.rows = lengthened(this.rows, new Int32Array(2 * this.count));
    this.columns = lengthened(this.columns, new Int32Array(2 * this.count));
    this.buckets = new Int32Array(4 * this.count).fill(-1);
    for (let number = 0; number < this.count; number++) {
      this.buckets[this.bucketOf(this.rows[number], this.columns[number])] = number;
    }
  }
}
