import { inputError } from '@econblocks/core';

/** A cell that should hold a number, and the words that say where it is. */
export interface NumberCell {
  readonly text: string;
  readonly place: string;
}

function reader(decimal: string, group: string): (text: string) => number | undefined {
  const whole = `(?:\\d+|[1-9]\\d{0,2}([${group}\\s'’])\\d{3}(?:\\1\\d{3})*)`;
  const digits = `(?:${whole}(?:[${decimal}]\\d*)?|[${decimal}]\\d+)`;
  const pattern = new RegExp(`^[+-]?${digits}(?:e[+-]?\\d+)?$`, 'i');
  const separators = new RegExp(`[${group}\\s'’]`, 'g');
  return (text) => {
    const signed = text.replace(/^\u2212/, '-').replace(/^\((\d.*)\)$/, '-$1');
    if (!pattern.test(signed)) return undefined;
    const value = Number(signed.replace(separators, '').replace(decimal, '.'));
    return Number.isFinite(value) ? value + 0 : undefined;
  };
}

const withPoint = reader('.', ',');
const withComma = reader(',', '.');

/** Reads all the numbers of a file with one decimal mark, and never guesses which it is. */
export function parseNumbers(
  cells: readonly NumberCell[],
  delimiter: string,
  file: string,
): number[] {
  const read = cells.map((cell) => ({
    ...cell,
    point: withPoint(cell.text),
    comma: withComma(cell.text),
  }));
  const unreadable = read.find(({ point, comma }) => point === undefined && comma === undefined);
  if (unreadable) {
    throw inputError(
      `${file}: ${unreadable.place} holds "${unreadable.text}", which is not a number.`,
      'Write a plain number such as 1234.5, with no unit or formula.',
    );
  }
  const needsPoint = read.find(({ comma }) => comma === undefined);
  const needsComma = read.find(({ point }) => point === undefined);
  if (needsPoint && needsComma) {
    throw inputError(
      `${file}: the numbers mix decimal points and decimal commas.`,
      `"${needsPoint.text}" is in ${needsPoint.place}, and "${needsComma.text}" in ${needsComma.place}.`,
      'Use one decimal mark throughout.',
    );
  }
  const doubtful = read.find(
    ({ text, point, comma }) => point !== comma && (delimiter !== ',' || text.includes(',')),
  );
  if (doubtful && !needsPoint && !needsComma) {
    throw inputError(
      `${file}: ${doubtful.place} holds "${doubtful.text}", which may be ${doubtful.point} or ${doubtful.comma}.`,
      'Save the file with commas between cells, decimal points and no thousands separators.',
    );
  }
  return read.map(({ point, comma }) => (needsComma ? comma : point) ?? NaN);
}
