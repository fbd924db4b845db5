import {
  calibrate,
  compose,
  simulate,
  type Recipe,
  type Scenario,
  type Settings,
} from '@econblocks/core';
import { backbone, modelData } from '@econblocks/economy';
import type { Dataset } from '@econblocks/sam';
import { bundledDatasets, readDataset } from '@econblocks/sam/node';
import { library } from './library.js';

export const bundled = (name: string) =>
  readDataset(bundledDatasets().find((one) => one.name === name)!.folder);
const spending = {
  name: 'spending',
  shocks: [{ variable: 'publicConsumption', addPercentOfGdp: 1 }],
};

/** For a variable, its relative deviation from the baseline in each year. */
export function run(
  recipe: Recipe,
  dataset: Dataset,
  years: number,
  overrides: Settings = {},
  scenario: Scenario = spending,
) {
  const system = calibrate(
    compose({ backbone, library, recipe, overrides, data: modelData(dataset) }),
  );
  const baseline = simulate(system, { years });
  const solution = simulate(system, { years, baseline, scenario });
  return (variable: string) => {
    const [{ values }] = baseline.series(variable);
    return solution.series(variable)[0].values.map((value, year) => value / values[year] - 1);
  };
}

export const blockNamed = (name: string) => library.find(({ block }) => block.name === name)!.block;
