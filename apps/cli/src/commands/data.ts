import { within } from '@econblocks/core';
import { balanceSam, formatSam } from '@econblocks/sam';
import {
  importDataset,
  readSam,
  updateDataset,
  writeDataset,
  type ImportOptions,
  type UpdateOptions,
} from '@econblocks/sam/node';
import { writeNewFile } from '../output/new-file.js';
import { print, wrap } from '../output/terminal.js';
import { loadData } from '../study/sources.js';

export async function importData(
  file: string,
  flags: ImportOptions & { out: string },
): Promise<void> {
  const { out, ...options } = flags;
  const { dataset, report } = await importDataset(file, options);
  writeDataset(dataset, out);
  print(...report.map((line) => wrap(line)), `Wrote the dataset to ${out}`);
}

export function updateData(name: string, flags: UpdateOptions & { out: string }): void {
  const { out, ...options } = flags;
  const { dataset, report } = updateDataset(loadData({ data: name }, '.', []), options);
  writeDataset(dataset, out);
  print(...report.map((line) => wrap(line)), `Wrote the dataset to ${out}`);
}

export function balance(file: string, { out }: { out?: string }): void {
  const read = readSam(file);
  const { sam, largestChange } = within(file, () => balanceSam(read));
  if (out === undefined) process.stdout.write(formatSam(sam));
  else writeNewFile(out, formatSam(sam));
  console.error(
    `Balanced. The largest change to a cell is ${Number(largestChange.toPrecision(4))}.`,
  );
}
