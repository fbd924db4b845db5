import { balanceOf, type Sam } from '@econblocks/sam';

export interface SamView {
  readonly accounts: readonly string[];
  /** The cells that are not zero. */
  readonly payments: readonly (readonly [row: number, column: number, value: number])[];
  readonly balance: ReturnType<typeof balanceOf>;
}

export function samView(sam: Sam): SamView {
  return {
    accounts: sam.accounts,
    payments: sam.cells.flatMap((cells, row) =>
      cells.flatMap((value, column) => (value === 0 ? [] : [[row, column, value] as const])),
    ),
    balance: balanceOf(sam),
  };
}
