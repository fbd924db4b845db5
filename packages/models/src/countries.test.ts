import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { importDataset } from '@econblocks/sam/node';
import { describe, expect, test } from 'vitest';
import { run } from './recipes.fixture.js';
import { recipes } from './recipes.js';

const shared = fileURLToPath(new URL('../../../../shared/data', import.meta.url));

// A sample of what tools/sweep-countries.ts runs.
describe.skipIf(!existsSync(shared))('any country (skipped without ../shared)', () => {
  test.each([
    // Luxembourg has empty industries, negative value added, and exports out of stocks.
    ['wiod/LUX_NIOT_nov16.csv', undefined, ['greenmod'], 1],
    // Once merged, Poland has domestic and imported changes in inventories that cancel.
    ['wiod/POL_NIOT_nov16.csv', 'a21', ['luxgem', 'hermes'], 10],
    ['eurostat-siot/naio_cp17_r2_SE_2010.csv', 'a10', ['threeme', 'greenmod'], 10],
  ])('%s alone, at %s, runs in %s', async (file, aggregate, names, years) => {
    const { dataset } = await importDataset(join(shared, file), { aggregate });
    for (const name of names) {
      const recipe = recipes.find((one) => one.name === name)!;
      const [, firstYear] = run(recipe, dataset, years)('gdp');
      // One point of GDP is spent. Demand-led models give a multiplier near 1, and the others near 0.
      const [least, most] = ['threeme', 'hermes'].includes(name) ? [0.005, 0.025] : [-0.005, 0.01];
      expect(firstYear, name).toBeGreaterThan(least);
      expect(firstYear, name).toBeLessThan(most);
    }
  });
});
