import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { inputError, listSome, suggest, within } from '@econblocks/core';
import { aggregateDataset, mappingSchema } from '../aggregate.js';
import { checkDataset } from '../check.js';
import { parseCsv } from '../csv.js';
import type { Workbook } from '../importer/cells.js';
import { checkPurchases } from '../importer/check-purchases.js';
import { findSheet, titles } from '../importer/threeme/sheet.js';
import { dataFolder } from './dataset-folder.js';
import { importFpb } from './import-fpb.js';
import type { Imported, ImportJob, ImportOptions } from './import-job.js';
import { importThreeMe } from './import-threeme.js';
import { importWiod, looksLikeWiod } from './import-wiod.js';
import { readSheets } from './read-sources.js';
import { readBytes, readText } from './read-text.js';
import { readYaml } from './read-yaml.js';

function mappingFile(nameOrFile: string): string {
  const fileOf = (name: string): string => join(dataFolder, name, 'mapping.yaml');
  const bundled = readdirSync(dataFolder).filter((name) => existsSync(fileOf(name)));
  if (bundled.includes(nameOrFile)) return fileOf(nameOrFile);
  if (statSync(nameOrFile, { throwIfNoEntry: false })) return nameOrFile;
  throw inputError(
    `"${nameOrFile}" is neither a bundled mapping nor a file.`,
    suggest(nameOrFile, bundled),
  );
}

function aggregator(nameOrFile: string | undefined): ImportJob['aggregate'] {
  if (nameOrFile === undefined) return (dataset) => dataset;
  const file = mappingFile(nameOrFile);
  const mapping = readYaml(file, mappingSchema);
  return (dataset) => within(file, () => aggregateDataset(dataset, mapping));
}

function importerOf(workbook: Workbook): (job: ImportJob) => Imported {
  if (workbook.some(({ sheet }) => /^tbl_\d/.test(sheet))) return importFpb;
  if (findSheet(workbook, titles.supplyUse)) return importThreeMe;
  throw inputError(
    'this is not a workbook that can be imported.',
    `It has no sheet "tbl_1", as the Federal Planning Bureau's has, and none titled "${titles.supplyUse}", as ThreeME's have.`,
    `The sheets are: ${listSome(workbook.map(({ sheet }) => sheet))}.`,
    'For a SAM of your own, save it as CSV and name it under data.sam in the study.',
  );
}

async function importFile(job: Omit<ImportJob, 'workbook'>): Promise<Imported> {
  const { file } = job;
  if (looksLikeWiod(readBytes(file))) return importWiod(job, parseCsv(readText(file), file));
  const workbook = await readSheets(file);
  return within(file, () => importerOf(workbook))({ ...job, workbook });
}

/** Turns a publisher's file, recognised by its content, into a dataset. Writes nothing. */
export async function importDataset(file: string, options: ImportOptions = {}): Promise<Imported> {
  const aggregate = aggregator(options.aggregate);
  const { dataset, report } = await importFile({ file, options, aggregate });
  within(file, () => checkPurchases(dataset));
  checkDataset(dataset, file);
  return { dataset, report };
}
