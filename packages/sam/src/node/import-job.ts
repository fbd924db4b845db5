import type { Dataset } from '../dataset.js';
import type { Workbook } from '../importer/cells.js';

export interface ImportOptions {
  /** The name of a bundled mapping, or a mapping file. Without it, full detail is kept. */
  readonly aggregate?: string;
  /** A file to use in place of the bundled assumptions. */
  readonly assumptions?: string;
  /** Belgium: whether to split coal, crude oil, gas and electricity, and add energy and CO2. Default true. */
  readonly splitFuels?: boolean;
  /** Belgium: a folder with AMECO's chapters, for the sector accounts. */
  readonly ameco?: string;
  /** Belgium: a folder with the files of employment and emissions. */
  readonly satellites?: string;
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
