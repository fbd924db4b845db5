import type { IndexSet } from './sets.js';

/** The cells of a quantity that exist. An empty cell has no slot and no equation. */
export interface Cells {
  /** By position in the full table: the cell's number, or -1 if it is empty. */
  readonly numbers: Int32Array;
  /** By cell: its position in the full table. */
  readonly positions: Int32Array;
  readonly base: Float64Array;
}

/** Anything that a formula can name: a variable, a parameter or a table of data. */
export interface Quantity {
  readonly name: string;
  readonly sets: readonly IndexSet[];
  /** The indices of its declaration, which a reference without subscripts stands for. */
  readonly indices: readonly string[];
  /** Whether it is the same in every year. */
  readonly constant: boolean;
}

export function tableSize({ sets }: Quantity): number {
  return sets.reduce((size, set) => size * set.members.length, 1);
}

export function membersAt({ sets }: Quantity, position: number): string[] {
  let rest = position;
  return sets
    .toReversed()
    .map(({ members }) => {
      const member = members[rest % members.length];
      rest = Math.floor(rest / members.length);
      return member;
    })
    .reverse();
}

export function cellName(name: string, members: readonly string[]): string {
  return members.length ? `${name}[${members.join(', ')}]` : name;
}

export function cellsFrom(quantity: Quantity, values: ReadonlyMap<number, number>): Cells {
  const positions = Int32Array.from(values.keys()).sort();
  const numbers = new Int32Array(tableSize(quantity)).fill(-1);
  const base = new Float64Array(positions.length);
  positions.forEach((position, cell) => {
    numbers[position] = cell;
    base[cell] = values.get(position) ?? 0;
  });
  return { numbers, positions, base };
}
