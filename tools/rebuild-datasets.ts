// Rebuilds the bundled datasets from their sources, after `npm run build`:
//   npx jiti tools/rebuild-datasets.ts SOURCES [NAME]
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isFailure } from '@econblocks/core';
import { importDataset, writeDataset, type ImportOptions } from '@econblocks/sam/node';

const [sources = '', only] = process.argv.slice(2);

const datasets: { name: string; file: string; options?: ImportOptions }[] = [
  {
    name: 'belgium',
    file: 'be-fpb-sut-2015/vR64_nl_20191213.xlsx',
    options: { ameco: join(sources, 'ameco'), satellites: join(sources, 'satellites') },
  },
  { name: 'france', file: 'threeme-france-2015/calibration-FRA-2015_2022-11-18.xlsx' },
  {
    name: 'luxembourg',
    file: 'wiod/LUX_NIOT_nov16.csv',
    options: { ameco: join(sources, 'ameco') },
  },
];

const chosen = datasets.filter(({ name }) => only === undefined || name === only);
if (!sources || chosen.length === 0) {
  const names = datasets.map(({ name }) => name).join('|');
  console.error(`Usage: npx jiti tools/rebuild-datasets.ts SOURCES [${names}]`);
  console.error("SOURCES is a folder laid out as each dataset's SOURCES.md describes.");
  process.exit(2);
}

try {
  for (const { name, file, options } of chosen) {
    const { dataset, report } = await importDataset(join(sources, file), {
      ...options,
      aggregate: name,
    });
    writeDataset(dataset, fileURLToPath(new URL(`../data/${name}`, import.meta.url)));
    console.log(report.join('\n'));
  }
} catch (error) {
  if (!isFailure(error)) throw error;
  console.error(error.message);
  process.exitCode = 2;
}
