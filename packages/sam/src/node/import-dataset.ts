import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { inputError, suggest, within } from '@econblocks/core';
import { aggregateDataset, mappingSchema } from '../aggregate.js';
import { checkDataset } from '../check.js';
import type { Dataset } from '../dataset.js';
import { borrowSatellites, borrowSectorAccounts } from '../importer/borrow.js';
import { buildDataset, type Inputs } from '../importer/build-dataset.js';
import { checkPurchases } from '../importer/check-purchases.js';
import { repairInventories } from '../importer/inventories.js';
import { describe, reportOn } from '../importer/report.js';
import { parseEmissions, parseEmployment } from '../importer/satellites.js';
import { sectorAccountsFromAmeco, type SectorAccounts } from '../importer/sector-accounts.js';
import { assumptionsSchema, checkAssumptions, layoutSchema } from '../importer/settings.js';
import { spreadBareTaxes, spreadVat } from '../importer/taxes.js';
import { readWorkbook } from '../importer/workbook.js';
import { dataFolder, readDataset } from './dataset-folder.js';
import { readAmecoChapters, readSheets } from './read-sources.js';
import { readText } from './read-text.js';
import { readYaml } from './read-yaml.js';

export interface ImportOptions {
  /** The name of a bundled mapping, or a mapping file. Without it, full detail is kept. */
  readonly aggregate?: string;
  /** Whether to split coal, crude oil, gas and electricity, and add energy and CO2. Default true. */
  readonly splitFuels?: boolean;
  /** A folder with AMECO's chapters, for the sector accounts. */
  readonly ameco?: string;
  /** A folder with the files of employment and emissions. */
  readonly satellites?: string;
  /** A file to use in place of the bundled `assumptions.yaml`. */
  readonly assumptions?: string;
}

type Settings = Pick<Inputs, 'layout' | 'assumptions'>;

function readSettings(options: ImportOptions): Settings {
  const layout = readYaml(join(dataFolder, 'importers', 'fpb.yaml'), layoutSchema);
  const file = options.assumptions ?? join(dataFolder, layout.name, 'assumptions.yaml');
  const assumptions = readYaml(file, assumptionsSchema);
  within(file, () => checkAssumptions(assumptions, layout));
  return { layout, assumptions };
}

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

function readSectorAccounts(folder: string, { layout, assumptions }: Settings): SectorAccounts {
  const chapters = readAmecoChapters(folder);
  return within(folder, () =>
    sectorAccountsFromAmeco(chapters, layout.amecoCountry, assumptions.year),
  );
}

function readSatellites(
  folder: string,
  table: Inputs['table'],
  { layout, assumptions }: Settings,
): Pick<Inputs, 'employment' | 'emissions'> {
  const jobs = join(folder, layout.satelliteFiles.employment);
  const gases = join(folder, layout.satelliteFiles.emissions);
  return {
    employment: parseEmployment(readText(jobs), jobs, table, assumptions.year),
    emissions: parseEmissions(readText(gases), gases, table, assumptions),
  };
}

function aggregate(dataset: Dataset, file: string): Dataset {
  const mapping = readYaml(file, mappingSchema);
  return within(file, () => aggregateDataset(dataset, mapping));
}

/** Turns the Federal Planning Bureau's supply and use workbook into a dataset. Writes nothing. */
export async function importDataset(
  file: string,
  options: ImportOptions = {},
): Promise<{ dataset: Dataset; report: string[] }> {
  const { ameco, satellites, splitFuels = true } = options;
  const settings = readSettings(options);
  const { layout, assumptions } = settings;
  const mapping = options.aggregate === undefined ? undefined : mappingFile(options.aggregate);
  const workbook = await readSheets(file);
  const reading = within(file, () => readWorkbook(workbook, layout));
  const { table: taxed, bare } = within(file, () => spreadBareTaxes(reading.table));
  const table = within(file, () => spreadVat(taxed, reading.vat, assumptions.vat));

  const bundled = (): Dataset => readDataset(join(dataFolder, layout.name));
  const borrowed = `Borrowed from the bundled dataset "${layout.name}", and scaled to the workbook's GDP`;
  const accounts = ameco ? readSectorAccounts(ameco, settings) : borrowSectorAccounts(bundled());
  const physical = satellites
    ? readSatellites(satellites, table, settings)
    : borrowSatellites(bundled(), table, assumptions.fuels);
  const sources = {
    workbook: layout.publisher,
    sectorAccounts: ameco ? "European Commission, AMECO, scaled to the workbook's GDP" : borrowed,
    employment: satellites ? 'National Bank of Belgium, persons employed' : borrowed,
    emissions: satellites
      ? `Eurostat, air emission accounts ${assumptions.emissions.year}, with CO2 scaled to ${assumptions.year}`
      : borrowed,
    fuelsSplit: splitFuels,
    taxesMoved: bare.length > 0,
  };
  const inputs = { ...settings, ...physical, table, accounts, sources };
  const full = within(file, () => buildDataset(inputs));
  const { dataset: merged, repaired } = repairInventories(
    mapping === undefined ? full : aggregate(full, mapping),
  );
  const dataset = { ...merged, description: describe(merged, layout.country) };
  within(file, () => checkPurchases(dataset));
  checkDataset(dataset, file);
  return {
    dataset,
    report: reportOn(dataset, inputs, { bare, repaired, largestGap: reading.largestGap }),
  };
}
