import { checkLimit } from '../limits.js';
import { walkXml } from './parts.js';

export type Cell = string | number | boolean | Date | null;

/** What the sheets of one workbook share. */
export interface Shared {
  readonly file: string;
  readonly strings: readonly string[];
  /** By style. */
  readonly isDate: readonly boolean[];
  /** The number that stands for 1 January 1970. */
  readonly epoch: number;
  /** Cells taken up so far, by all sheets. */
  cells: number;
}

interface Written {
  readonly type?: string;
  readonly style: number;
  value: string;
  formula?: string;
}

/** An error, or a formula that was never calculated, is text: it must not pass for an empty cell. */
function cellOf({ type = 'n', style, value, formula }: Written, shared: Shared): Cell {
  if (value === '') return formula === undefined || type === 'str' ? null : `=${formula}`;
  if (type === 'b') return value === '1';
  if (type === 'd') return Number.isNaN(Date.parse(value)) ? value : new Date(value);
  if (type === 'n' && Number.isFinite(Number(value))) {
    const date = shared.isDate[style] && new Date((Number(value) - shared.epoch) * 86_400_000);
    return date && !Number.isNaN(date.getTime()) ? date : Number(value);
  }
  const text = type === 's' ? (shared.strings[Number(value)] ?? '#REF!') : value;
  const unescaped = text.replace(/_x([\dA-F]{4})_/g, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
  return unescaped.trim() || null;
}

function columnIn(address: string): number {
  const letters = /^[A-Z]*/.exec(address)?.[0] ?? '';
  return [...letters].reduce((column, letter) => 26 * column + letter.charCodeAt(0) - 64, 0) - 1;
}

/** A sheet as a rectangle, from A1 to its last filled row and column. */
export function readCells(part: Uint8Array[], shared: Shared): Cell[][] {
  const rows: Cell[][] = [];
  let [row, column, width] = [-1, -1, 0];
  let written: Written = { style: 0, value: '' };
  walkXml(part, shared.file, {
    open(tag, attribute) {
      if (tag === 'row') [row, column] = [Number(attribute('r') ?? row + 2) - 1, -1];
      if (tag === 'f') written.formula = '';
      if (tag !== 'c') return;
      const address = attribute('r');
      column = address ? columnIn(address) : column + 1;
      written = { type: attribute('t'), style: Number(attribute('s') ?? 0), value: '' };
    },
    text(text, tag, parent) {
      if (tag === 'v' || (tag === 't' && parent !== 'rPh')) written.value += text;
      if (tag === 'f') written.formula = text;
    },
    close(tag) {
      const cell = tag === 'c' ? cellOf(written, shared) : null;
      if (cell === null) return;
      if (!(Number.isInteger(row) && row >= 0 && column >= 0)) throw new Error('no address');
      if (typeof cell === 'string') checkLimit('cellLength', cell.length, shared.file);
      const height = Math.max(rows.length, row + 1);
      width = Math.max(width, column + 1);
      checkLimit('rows', height, shared.file);
      checkLimit('cells', shared.cells + height * Math.max(width, 8), shared.file);
      (rows[row] ??= [])[column] = cell;
    },
  });
  // A row takes the memory of several cells, however narrow it is.
  shared.cells += rows.length * Math.max(width, 8);
  return Array.from(rows, (cells: Cell[] = []) => {
    for (let at = 0; at < width; at++) cells[at] ??= null;
    return cells;
  });
}
