// Imports every table of WIOD and Eurostat, and runs public consumption on it in four recipes:
//   nice npx jiti tools/sweep-countries.ts SOURCES [PATTERN]
// SOURCES holds the folders wiod, eurostat-siot and ameco. PATTERN picks lines by a regular expression.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { calibrate, compose, isFailure, simulate, type Recipe } from '@econblocks/core';
import { backbone, modelData } from '@econblocks/economy';
import { library, recipes } from '@econblocks/models';
import type { Dataset } from '@econblocks/sam';
import { importDataset } from '@econblocks/sam/node';

const [sources = '', pattern = ''] = process.argv.slice(2);
if (!sources) {
  console.error('Usage: npx jiti tools/sweep-countries.ts SOURCES [PATTERN]');
  process.exit(2);
}

const years = 10;
const scenario = {
  name: 'public-consumption',
  shocks: [{ variable: 'publicConsumption', addPercentOfGdp: 1 }],
};
const swept = recipes.filter(({ name }) =>
  ['luxgem', 'threeme', 'hermes', 'greenmod'].includes(name),
);

/** The deviation of GDP in the first and the last year. A check that fails throws. */
function response(recipe: Recipe, dataset: Dataset): string {
  const system = calibrate(compose({ backbone, library, recipe, data: modelData(dataset) }));
  const baseline = simulate(system, { years });
  const [before, after] = [baseline, simulate(system, { years, baseline, scenario })].map(
    (solution) => solution.series('gdp')[0].values,
  );
  return [1, years]
    .map((year) => `${(100 * (after[year] / before[year] - 1)).toFixed(2)}%`)
    .join(' ');
}

function fault(error: unknown): string {
  if (!isFailure(error)) throw error;
  process.exitCode = 1;
  return `FAILED ${error.message}`;
}

const cases = ['wiod', 'eurostat-siot'].flatMap((folder) =>
  readdirSync(join(sources, folder))
    .filter((name) => name.endsWith('.csv'))
    .flatMap((name) =>
      (folder === 'wiod' ? ['alone', 'ameco'] : ['alone']).flatMap((company) =>
        ['a21', 'full'].map((detail) => ({
          file: join(sources, folder, name),
          name,
          company,
          detail,
        })),
      ),
    ),
);

for (const { file, name, company, detail } of cases) {
  const lineOf = (recipe: Recipe): string => `${name} ${company} ${detail} ${recipe.name}`;
  const chosen = swept.filter((recipe) => new RegExp(pattern).test(lineOf(recipe)));
  if (chosen.length === 0) continue;
  const imported = await importDataset(file, {
    ...(company === 'ameco' && { ameco: join(sources, 'ameco') }),
    ...(detail !== 'full' && { aggregate: detail }),
  }).catch(fault);
  for (const recipe of chosen) {
    try {
      console.log(
        lineOf(recipe),
        typeof imported === 'string' ? imported : response(recipe, imported.dataset),
      );
    } catch (error) {
      console.log(lineOf(recipe), fault(error));
    }
  }
}
