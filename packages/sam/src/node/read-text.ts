import { readFileSync } from 'node:fs';
import { inputError } from '@econblocks/core';

export function errorCode(error: unknown): string {
  return typeof error === 'object' && error !== null && 'code' in error ? String(error.code) : '';
}

export function readBytes(file: string): Buffer {
  try {
    return readFileSync(file);
  } catch (error) {
    const code = errorCode(error);
    if (code === 'ENOENT' || code === 'ENOTDIR') {
      throw inputError(`${file}: there is no such file.`, 'Check its name and its folder.');
    }
    if (code === 'EISDIR') throw inputError(`${file}: this is a folder.`, 'Name a file in it.');
    throw inputError(`${file}: this file cannot be read (${code}).`, 'Check its permissions.');
  }
}

function encodingOf([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return 'utf-8';
}

/** Bytes that are not UTF-8 or UTF-16 become replacement characters. */
export function decode(bytes: Buffer): string {
  return new TextDecoder(encodingOf(bytes)).decode(bytes);
}

/** The text of a UTF-8 or UTF-16 file, without its byte-order mark. */
export function readText(file: string): string {
  const bytes = readBytes(file);
  const text = decode(bytes);
  if (text.includes('\0') || text.startsWith('PK\x03\x04')) {
    throw inputError(
      `${file}: this is not a text file.`,
      'If it is a workbook, save the sheet as "CSV UTF-8". If it is compressed, unpack it.',
    );
  }
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    const line = text.slice(0, text.indexOf('\uFFFD')).split('\n').length;
    throw inputError(
      `${file}: line ${line} is not UTF-8 text.`,
      'Save the file with the encoding UTF-8 ("CSV UTF-8" in a spreadsheet).',
    );
  }
}
