// Times luxgem under a carbon tax, against starting Node in the same run:
//   npm run benchmark [-- DATASET_FOLDER…]
import { spawnSync } from 'node:child_process';
import { calibrate, compose, simulate } from '@econblocks/core';
import { backbone, modelData } from '@econblocks/economy';
import { library, recipes } from '@econblocks/models';
import { bundledDatasets, readDataset } from '@econblocks/sam/node';

const years = 30;
const scenario = { name: 'carbon', shocks: [{ variable: 'carbonTaxRate', set: 100 }] };

function medianTime(action: () => unknown): number {
  const times = Array.from({ length: 5 }, () => {
    const start = performance.now();
    action();
    return performance.now() - start;
  });
  return times.sort((a, b) => a - b)[2];
}

const startup = medianTime(() => spawnSync(process.execPath, ['-e', '0']));
const recipe = recipes.find(({ name }) => name === 'luxgem') ?? recipes[0];
const national = bundledDatasets().filter(({ name }) => !name.endsWith('-regions'));
const rows = [...national.map(({ folder }) => folder), ...process.argv.slice(2)].map((folder) => {
  const data = modelData(readDataset(folder));
  const model = compose({ backbone, library, recipe, data });
  const system = calibrate(model);
  const year = medianTime(() => simulate(system, { years, scenario })) / years;
  return {
    dataset: data.name,
    equations: system.equationCount,
    'ms a year': Number(year.toFixed(1)),
    'year / Node start': Number((year / startup).toFixed(2)),
    'calibration / Node start': Number((medianTime(() => calibrate(model)) / startup).toFixed(1)),
  };
});
console.table(rows);
