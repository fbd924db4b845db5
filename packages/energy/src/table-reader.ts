import type { DataTable, DeriveContext } from '@econblocks/core';

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** The sum of the cells whose first members are those given. Zero if the table is missing. */
export type Totals = (...at: string[]) => number;

export function totalsOf(table: DataTable | undefined): Totals {
  const cells = table?.cells ?? [];
  const byFirst = new Map<string, DataTable['cells']>();
  const startingWith = (member: string): DataTable['cells'] => {
    const found = byFirst.get(member) ?? cells.filter(({ at }) => at[0] === member);
    byFirst.set(member, found);
    return found;
  };
  return (...at) =>
    sum(
      (at.length > 0 ? startingWith(at[0]) : cells)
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
