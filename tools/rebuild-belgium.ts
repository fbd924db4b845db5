// Rebuilds data/belgium from its sources, after `npm run build`:
//   npx jiti tools/rebuild-belgium.ts SOURCES
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isFailure } from '@econblocks/core';
import { importDataset, writeDataset } from '@econblocks/sam/node';

const [sources] = process.argv.slice(2);
if (!sources) {
  console.error('Usage: npx jiti tools/rebuild-belgium.ts SOURCES');
  console.error('SOURCES is a folder laid out as data/belgium/SOURCES.md describes.');
  process.exit(2);
}

try {
  const { dataset, report } = await importDataset(
    join(sources, 'be-fpb-sut-2015', 'vR64_nl_20191213.xlsx'),
    {
      aggregate: 'belgium',
      ameco: join(sources, 'ameco'),
      satellites: join(sources, 'satellites'),
    },
  );
  writeDataset(dataset, fileURLToPath(new URL('../data/belgium', import.meta.url)));
  console.log(report.join('\n'));
} catch (error) {
  if (!isFailure(error)) throw error;
  console.error(error.message);
  process.exitCode = 2;
}
