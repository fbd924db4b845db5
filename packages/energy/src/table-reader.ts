import type { DataTable, DeriveContext } from '@econblocks/core';

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** The sum of the cells whose first members are those given. Zero if the table is missing. */
export type Totals = (...at: string[]) => number;

/** With `only`, quicker, and for cells with that first member alone. */
export function totalsOf(table: DataTable | undefined, only?: string): Totals {
  const cells = table?.cells.filter(({ at }) => only === undefined || at[0] === only) ?? [];
  return (...at) =>
    sum(
      cells
        .filter((cell) => at.every((member, axis) => cell.at[axis] === member))
        .map(({ value }) => value),
    );
}

/** The inputs that some of the dataset's tables rest on. */
export function basisOf(context: DeriveContext, ...tables: string[]): DataTable['restsOn'] {
  return Object.fromEntries(
    tables.flatMap((name) => Object.entries(context.table(name)?.restsOn ?? {})),
  );
}
