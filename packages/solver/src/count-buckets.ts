/** Rows or columns, kept in linked lists by how many entries each has left. */
export class CountBuckets {
  readonly counts: Int32Array;
  /** The first line with each count, or -1. */
  readonly first: Int32Array;
  readonly next: Int32Array;
  private readonly previous: Int32Array;

  constructor(counts: Int32Array) {
    this.counts = counts;
    this.first = new Int32Array(counts.length + 2).fill(-1);
    this.next = new Int32Array(counts.length);
    this.previous = new Int32Array(counts.length);
    for (let line = counts.length - 1; line >= 0; line--) this.insert(line);
  }

  /** Files a line under its count. Change a count only while its line is removed. */
  insert(line: number): void {
    const head = this.first[this.counts[line]];
    this.next[line] = head;
    this.previous[line] = -1;
    if (head >= 0) this.previous[head] = line;
    this.first[this.counts[line]] = line;
  }

  remove(line: number): void {
    const before = this.previous[line];
    const after = this.next[line];
    if (before >= 0) this.next[before] = after;
    else this.first[this.counts[line]] = after;
    if (after >= 0) this.previous[after] = before;
  }
}
