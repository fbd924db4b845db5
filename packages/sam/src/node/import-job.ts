import { inputError } from '@econblocks/core';
import type { Dataset } from '../dataset.js';
import type { Workbook } from '../importer/cells.js';

export interface ImportOptions {
  /** The name of a bundled mapping, or a mapping file. Without it, full detail is kept. */
  readonly aggregate?: string;
  /** A file to use in place of the bundled assumptions. */
  readonly assumptions?: string;
  /** Belgium: whether to split coal, crude oil, gas and electricity, and add energy and CO2. Default true. */
  readonly splitFuels?: boolean;
  /** A folder with AMECO's chapters. WIOD needs it; Belgium takes its sector accounts from it. */
  readonly ameco?: string;
  /** Belgium: a folder with the files of employment and emissions. */
  readonly satellites?: string;
  /** WIOD: the year of the table. Default: the latest in the file. */
  readonly year?: number;
  /** WIOD: the country's code of three letters. Default: the one in the file's name. */
  readonly country?: string;
}

/** What the importer of each kind of workbook is given. */
export interface ImportJob {
  readonly file: string;
  readonly workbook: Workbook;
  readonly options: ImportOptions;
  /** Applies the user's mapping, if there is one. */
  readonly aggregate: (dataset: Dataset) => Dataset;
}

export interface Imported {
  readonly dataset: Dataset;
  /** Lines for the terminal. */
  readonly report: string[];
}

/** An option that an importer would ignore is refused. `kind` is what the file turned out to be. */
export function refuseOptions(
  { file, options }: Pick<ImportJob, 'file' | 'options'>,
  names: readonly (keyof ImportOptions)[],
  kind: string,
): void {
  const given = names.find((name) => options[name] !== undefined && options[name] !== true);
  if (!given) return;
  throw inputError(
    `${file}: the option "${given}" does not apply to ${kind}.`,
    'Leave it out. To change what the file lacks, use the option "assumptions".',
  );
}
