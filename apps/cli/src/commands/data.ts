import { basename, resolve } from 'node:path';
import { inputError } from '@econblocks/core';
import {
  bundledDatasets,
  splitDataset,
  updateDataset,
  writeDataset,
  type SplitOptions,
  type UpdateOptions,
} from '@econblocks/sam/node';
import { estimateFacts } from '@econblocks/study';
import { checkDataName, loadData } from '@econblocks/study/node';
import { print, wrap } from '../output/terminal.js';

export function updateData(name: string, flags: UpdateOptions & { out: string }): void {
  const { out, ...options } = flags;
  const { dataset, report } = updateDataset(loadData({ data: name }, '.', []), options);
  writeDataset(dataset, out);
  print(...report.map((line) => wrap(line)), `Wrote the dataset to ${out}`);
}

export function splitData(name: string, flags: SplitOptions & { out: string }): void {
  const { out, ...split } = flags;
  if (!split.regions && !split.households) {
    throw inputError(
      'Say how to split it: give --regions, --households or both.',
      'Each takes a CSV file, as in docs/regions.md. Bundled: --regions belgium, --households deciles.',
    );
  }
  checkDataName(name, '.');
  const whole = loadData({ data: name }, '.', []);
  if (
    resolve(out) === resolve(bundledDatasets().find((one) => one.name === name)?.folder ?? name)
  ) {
    throw inputError(
      `--out: ${out} holds the dataset that is being split.`,
      'Choose a new folder.',
    );
  }
  const dataset = { ...splitDataset(whole, split), name: basename(resolve(out)) };
  writeDataset(dataset, out);
  print(
    wrap(dataset.description),
    ...estimateFacts(dataset).map(({ text }) => wrap(text)),
    `Wrote the dataset to ${out}`,
  );
}
