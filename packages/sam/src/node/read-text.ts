import { isUtf8 } from 'node:buffer';
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { inputError, isFailure } from '@econblocks/core';
import { checkLimit, mostOf } from '../limits.js';

export function errorCode(error: unknown): string {
  return typeof error === 'object' && error !== null && 'code' in error ? String(error.code) : '';
}

/** A pipe does not know its size, so the limit is also checked while reading. */
function readWithinLimit(descriptor: number, file: string): Buffer {
  const { size } = fstatSync(descriptor);
  checkLimit('fileSize', size, file);
  const bytes = Buffer.allocUnsafe((size || mostOf('fileSize')) + 1);
  let length = 0;
  for (let read = 1; read > 0 && length < bytes.length; length += read) {
    read = readSync(descriptor, bytes, length, bytes.length - length, null);
  }
  checkLimit('fileSize', length, file);
  return bytes.subarray(0, length);
}

export function readBytes(file: string): Buffer {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, 'r');
    return readWithinLimit(descriptor, file);
  } catch (error) {
    if (isFailure(error)) throw error;
    const code = errorCode(error);
    if (code === 'ENOENT' || code === 'ENOTDIR') {
      throw inputError(`${file}: there is no such file.`, 'Check its name and its folder.');
    }
    if (code === 'EISDIR') throw inputError(`${file}: this is a folder.`, 'Name a file in it.');
    throw inputError(`${file}: this file cannot be read (${code}).`, 'Check its permissions.');
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** The bytes of a file, unpacked if they are gzipped. */
export function readUnpacked(file: string): Buffer {
  const bytes = readBytes(file);
  if (!/\.gz$/i.test(file) && !(bytes[0] === 0x1f && bytes[1] === 0x8b)) return bytes;
  try {
    return gunzipSync(bytes, { maxOutputLength: mostOf('unpackedSize') });
  } catch (error) {
    if (errorCode(error) === 'ERR_BUFFER_TOO_LARGE') checkLimit('unpackedSize', Infinity, file);
    throw inputError(`${file}: this archive is damaged.`, 'Download it again.');
  }
}

function encodingOf(bytes: Buffer): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return isUtf8(bytes) ? 'utf-8' : 'windows-1252';
}

/** What Windows puts at 0x80 to 0x9F, which some releases of Node leave as control codes. */
const windowsMarks = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Bytes that are not UTF-8 or UTF-16 are read as Latin-1, as Windows writes it. */
export function decode(bytes: Buffer): string {
  const encoding = encodingOf(bytes);
  if (encoding !== 'windows-1252') return new TextDecoder(encoding).decode(bytes);
  const text = bytes.toString('latin1');
  return text.replace(/[\x80-\x9f]/g, (code) => windowsMarks[code.charCodeAt(0) - 0x80]);
}

export function textOf(bytes: Buffer, file: string): string {
  const text = decode(bytes);
  if (text.includes('\0') || text.startsWith('PK\x03\x04')) {
    throw inputError(
      `${file}: this is not a text file.`,
      'If it is a workbook, save the sheet as "CSV UTF-8". If it is compressed, unpack it.',
    );
  }
  // UTF-8 read as Latin-1 shows these pairs, so the file mixes the two.
  if (encodingOf(bytes) === 'windows-1252' && /^ï»¿|[ÂÃ][\xa0-\xbf]|â€/.test(text)) {
    const utf8 = bytes.toString();
    const line = utf8.slice(0, utf8.indexOf('\uFFFD')).split('\n').length;
    throw inputError(
      `${file}: line ${line} is not UTF-8 text, though other parts of the file are.`,
      'Save the file with the encoding UTF-8 ("CSV UTF-8" in a spreadsheet).',
    );
  }
  return text;
}

/** The text of a UTF-8, UTF-16 or Latin-1 file, without its byte-order mark. */
export function readText(file: string): string {
  return textOf(readBytes(file), file);
}
