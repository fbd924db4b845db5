import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { inputError } from '@econblocks/core';
import type { AmecoChapter } from '../importer/ameco.js';
import type { Workbook } from '../importer/cells.js';
import { decode, readBytes } from './read-text.js';

const importRemedies = [
  "Give the Federal Planning Bureau's supply and use workbook or a ThreeME calibration, saved as .xlsx.",
  'A national table of WIOD is read as CSV, with its header row of codes.',
  'A SAM in CSV needs no import: name it under data.sam in the study.',
];

export async function readSheets(file: string, remedies = importRemedies): Promise<Workbook> {
  const bytes = readBytes(file);
  const { default: readExcelFile } = await import('read-excel-file/node');
  try {
    return await readExcelFile(bytes);
  } catch {
    throw inputError(`${file}: this is not an .xlsx workbook, or it is damaged.`, ...remedies);
  }
}

function unpack(file: string): Buffer {
  const bytes = readBytes(file);
  try {
    return /\.gz$/i.test(file) ? gunzipSync(bytes) : bytes;
  } catch {
    throw inputError(`${file}: this archive is damaged.`, 'Download it again.');
  }
}

export const isAmecoChapter = (name: string): boolean => /^ameco\d+\.txt(\.gz)?$/i.test(name);

export function readAmecoChapter(file: string): AmecoChapter {
  return { file, text: decode(unpack(file)) };
}

export function readAmecoChapters(folder: string): AmecoChapter[] {
  const isFolder = statSync(folder, { throwIfNoEntry: false })?.isDirectory();
  const names = (isFolder ? readdirSync(folder) : []).filter(isAmecoChapter);
  if (names.length === 0) {
    throw inputError(
      `${folder}: this is not a folder with AMECO's files.`,
      'Name the folder that holds AMECO1.TXT and the other chapters, gzipped or not.',
    );
  }
  return names.sort().map((name) => readAmecoChapter(join(folder, name)));
}
