import { Elimination } from './elimination.js';
import { grouped, picked, type SparseMatrix } from './sparse.js';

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

function withoutStep(steps: Int32Array): number[] {
  return [...steps.keys()].filter((line) => steps[line] < 0);
}

/** The entries, in the order given, whose `smaller` step comes before their `larger`. */
function entriesWhere(order: Int32Array, smaller: Int32Array, larger: Int32Array): Int32Array {
  const entries = new Int32Array(order.length);
  let count = 0;
  for (let at = 0; at < order.length; at++) {
    if (smaller[order[at]] < larger[order[at]]) entries[count++] = order[at];
  }
  return entries.subarray(0, count);
}

export function choosePivots(matrix: SparseMatrix): Pivots | Singular {
  const { size } = matrix;
  const elimination = new Elimination(matrix);
  const { pairs, stepOfRow, stepOfColumn } = elimination;
  if (!elimination.complete()) {
    return { singular: true, rows: withoutStep(stepOfRow), columns: withoutStep(stepOfColumn) };
  }
  const own = picked(stepOfRow, pairs.rows.subarray(0, pairs.count));
  const other = picked(stepOfColumn, pairs.columns.subarray(0, pairs.count));
  const inColumnOrder = grouped(size, other).items;
  const triangle = (entries: Int32Array): Pivots['lower'] => {
    const { start, items } = grouped(size, picked(own, entries));
    return { start, items: picked(other, picked(entries, items)) };
  };
  return {
    rows: grouped(size, stepOfRow).items,
    columns: grouped(size, stepOfColumn).items,
    stepOfColumn,
    lower: triangle(entriesWhere(inColumnOrder, other, own)),
    upper: triangle(entriesWhere(inColumnOrder, own, other)),
  };
}
