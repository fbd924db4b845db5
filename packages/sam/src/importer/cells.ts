import { inputError } from '@econblocks/core';
import { cellAddress } from '../csv.js';

export interface Worksheet {
  readonly sheet: string;
  readonly data: readonly (readonly unknown[])[];
}

export type Workbook = readonly Worksheet[];

/** A blank cell is zero. */
export function numberAt({ sheet, data }: Worksheet, row: number, column: number): number {
  const cell = data[row]?.[column] ?? 0;
  if (typeof cell === 'number' && Number.isFinite(cell)) return cell;
  throw inputError(
    `sheet ${sheet}, cell ${cellAddress(row, column)} holds "${String(cell)}", which is not a number.`,
    'Enter it as a number, not as text.',
  );
}
