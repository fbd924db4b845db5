import { inputError } from '@econblocks/core';
import Papa from 'papaparse';
import { checkLimit, type Limit } from './limits.js';

export interface Csv {
  /** Trimmed cells, at the positions that a spreadsheet shows them in. */
  readonly rows: readonly (readonly string[])[];
  readonly delimiter: string;
}

const delimiters = [',', ';', '\t', '|'];
const formulaStart = /^'*[=+\-@\t\r]/;

/** A spreadsheet's address, such as H14, for a row and a column counted from zero. */
export function cellAddress(row: number, column: number): string {
  let letters = '';
  for (let rest = column; rest >= 0; rest = Math.floor(rest / 26) - 1) {
    letters = String.fromCharCode(65 + (rest % 26)) + letters;
  }
  return `${letters}${row + 1}`;
}

/** The header is the first line that any delimiter cuts into as many cells as the next line. */
function findDelimiter(text: string): string {
  const scores = delimiters.map((delimiter) => {
    const options = { delimiter, preview: 50, skipEmptyLines: 'greedy' } as const;
    const widths = Papa.parse<string[]>(text, options).data.map((row) => row.length);
    const header = widths.findIndex((width, row) => width > 1 && width === widths[row + 1]);
    const alike = widths.filter((width) => width === widths[header]).length;
    return header < 0 ? Math.max(0, ...widths) / 1e6 : alike + widths[header] / 1e6;
  });
  return delimiters[scores.indexOf(Math.max(...scores))];
}

function checkCount(limit: Limit, text: string, mark: string, file: string): void {
  let count = 0;
  for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) {
    checkLimit(limit, ++count, file);
  }
}

/** `watch` sees each row and those read so far, and may throw to stop early. */
export function parseCsv(
  text: string,
  file: string,
  watch?: (row: readonly string[], rows: Csv['rows']) => void,
): Csv {
  for (const mark of ['\n', '\r']) checkCount('rows', text, mark, file);
  for (const mark of delimiters) checkCount('cells', text, mark, file);
  const lines = text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
  const declared = /^sep=(.)\n/i.exec(lines);
  const body = lines.slice(declared?.[0].length ?? 0);
  const delimiter = declared?.[1] ?? findDelimiter(body.slice(0, 1e6));
  if (declared) checkCount('cells', body, delimiter, file);
  const rows: string[][] = [];
  Papa.parse<string[]>(body, {
    delimiter,
    newline: '\n',
    step({ data, errors }) {
      if (errors.length > 0) {
        throw inputError(
          `${file}: row ${rows.length + 1} has a quotation mark that is not closed properly.`,
          'Correct it, or save the file again as CSV.',
        );
      }
      checkLimit('columns', data.length, file);
      for (const cell of data) checkLimit('cellLength', cell.length, file);
      rows.push(data.map((cell) => cell.trim()));
      watch?.(rows[rows.length - 1], rows);
    },
  });
  return { rows, delimiter };
}

/** The text of a cell, without the apostrophe that keeps a spreadsheet from running it. */
export function cellText(cell: string): string {
  return (cell.startsWith("'") && formulaStart.test(cell) ? cell.slice(1) : cell).normalize();
}

export function formatCsv(rows: readonly (readonly (string | number)[])[]): string {
  const cells = rows.map((row) =>
    row.map((cell) =>
      typeof cell === 'string' && formulaStart.test(cell) ? `'${cell}` : String(cell),
    ),
  );
  return `${Papa.unparse(cells, { newline: '\n', quotes: (cell) => /[;\t|]/.test(cell) })}\n`;
}
