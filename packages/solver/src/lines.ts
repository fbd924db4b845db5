import { lengthened } from './sparse.js';

/** The rows, or the columns, of a matrix that is being eliminated, each a linked list of entries. */
export class Lines {
  /** The step at which each line was eliminated, or -1. */
  readonly stepOf: Int32Array;
  /** What `read` found. */
  readonly found: Int32Array;
  private readonly first: Int32Array;
  private next: Int32Array = new Int32Array(1024);

  constructor(size: number) {
    this.stepOf = new Int32Array(size).fill(-1);
    this.found = new Int32Array(size);
    this.first = new Int32Array(size).fill(-1);
  }

  /** Entries come in the order of their numbers. */
  add(line: number, entry: number): void {
    if (entry === this.next.length) this.next = lengthened(this.next, new Int32Array(4 * entry));
    this.next[entry] = this.first[line];
    this.first[line] = entry;
  }

  /** Lists a line's entries in `found`, and counts them. Those whose crossing line is gone are dropped. */
  read(line: number, crossingOf: Int32Array, { stepOf }: Lines): number {
    const { found, first, next } = this;
    let count = 0;
    for (let entry = first[line]; entry >= 0; entry = next[entry]) {
      if (stepOf[crossingOf[entry]] < 0) found[count++] = entry;
      else if (count === 0) first[line] = next[entry];
      else next[found[count - 1]] = next[entry];
    }
    return count;
  }
}
