import type { DataTable, DeriveContext } from '@econblocks/core';

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** The sum of the cells whose first members are those given. Zero if the table is missing. */
export type Totals = (...at: string[]) => number;

export function totalsOf(table: DataTable | undefined): Totals {
  /** By the number of members given. */
  const totals: Map<string, number>[] = [];
  const totalsBy = (count: number): Map<string, number> => {
    const found = new Map<string, number>();
    for (const { at, value } of table?.cells ?? []) {
      const key = at.slice(0, count).join('\0');
      found.set(key, (found.get(key) ?? 0) + value);
    }
    return found;
  };
  return (...at) => (totals[at.length] ??= totalsBy(at.length)).get(at.join('\0')) ?? 0;
}

/** The inputs that some of the dataset's tables rest on. */
export function basisOf(context: DeriveContext, ...tables: string[]): DataTable['restsOn'] {
  return Object.fromEntries(
    tables.flatMap((name) => Object.entries(context.table(name)?.restsOn ?? {})),
  );
}
