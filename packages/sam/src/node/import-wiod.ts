import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { inputError, within } from '@econblocks/core';
import type { Csv } from '../csv.js';
import { readAmeco } from '../importer/ameco.js';
import { describe, size } from '../importer/describe.js';
import { buildDataset } from '../importer/wiod/build-dataset.js';
import { readTable } from '../importer/wiod/read-table.js';
import { codesSchema, defaultsSchema, overridesSchema } from '../importer/wiod/settings.js';
import { settingsOf, type Settings } from '../importer/wiod/settings.js';
import { dataFolder } from './dataset-folder.js';
import { refuseOptions, type Imported, type ImportJob } from './import-job.js';
import { readAmecoChapters } from './read-sources.js';
import { decode } from '../text.js';
import { readYaml } from './read-yaml.js';

type Job = Omit<ImportJob, 'workbook'>;

const folder = join(dataFolder, 'importers', 'wiod');

export function looksLikeWiod(bytes: Buffer): boolean {
  return /\b(CONS_h|II_fob)\b/i.test(decode(bytes.subarray(0, 1 << 16)));
}

function countryOf({ file, options }: Job): string {
  const country = options.country ?? /([A-Z]{3})_NIOT/i.exec(basename(file))?.[1];
  if (country && /^[A-Z]{3}$/i.test(country)) return country.toUpperCase();
  throw inputError(
    `${file}: a table of WIOD does not state its country${country ? `, and "${country}" is no code for one` : ''}.`,
    'Give its three letters as the option "country", or keep WIOD\'s name, such as LUX_NIOT_nov16.csv.',
  );
}

function readSettings({ options }: Job, country: string): Settings {
  const own = join(folder, `${country}.yaml`);
  const file = options.assumptions ?? (existsSync(own) ? own : undefined);
  const codes = readYaml(join(folder, 'codes.yaml'), codesSchema);
  const defaults = readYaml(join(folder, 'default.yaml'), defaultsSchema);
  const overrides = file === undefined ? {} : readYaml(file, overridesSchema);
  return within(file ?? folder, () => settingsOf(codes, defaults, overrides));
}

/** Turns one year of a national table of WIOD into a dataset that has AMECO's totals. */
export function importWiod(job: Job, csv: Csv): Imported {
  const { file, options, aggregate } = job;
  refuseOptions(job, ['satellites', 'splitFuels'], 'a table of WIOD');
  if (options.ameco === undefined) {
    throw inputError(
      `${file}: a table of WIOD has no wages, jobs or public accounts, and is in dollars.`,
      'Name a folder with AMECO\'s chapters as the option "ameco".',
    );
  }
  const country = countryOf(job);
  const settings = readSettings(job, country);
  const table = readTable(csv, file, settings, options.year);
  const chapters = readAmecoChapters(options.ameco);
  const [ameco, dollar] = within(options.ameco, () =>
    [country, 'USA'].map((code) => readAmeco(chapters, code, table.year)),
  );
  const full = within(file, () =>
    buildDataset(table, ameco, ameco.value('XNE') / dollar.value('XNE'), settings),
  );
  const dataset = aggregate(full.dataset);
  return {
    dataset: { ...dataset, description: describe(dataset, ameco.name) },
    report: [...full.report, `The dataset has ${size(dataset.roles)}.`],
  };
}
