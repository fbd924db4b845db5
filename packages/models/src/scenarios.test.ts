import { calibrate, compose, simulate } from '@econblocks/core';
import { backbone, modelData } from '@econblocks/economy';
import { bundledDatasets, readDataset } from '@econblocks/sam/node';
import { expect, test } from 'vitest';
import { library } from './library.js';
import { luxgem } from './luxgem.js';
import { standardScenarios } from './scenarios.js';

const belgium = readDataset(bundledDatasets().find(({ name }) => name === 'belgium')!.folder);
const system = calibrate(compose({ backbone, library, recipe: luxgem, data: modelData(belgium) }));
const baseline = simulate(system, { years: 30 });

function solve(name: string, years: number) {
  const standard = standardScenarios.find((scenario) => scenario.name === name)!;
  return simulate(system, {
    years,
    baseline,
    scenario: { name, shocks: standard.shocks(standard.defaultSize) },
  });
}

test.each([
  ['vat', 'vatRate', ['vat'], 1],
  ['employer-contribution-cut', 'employerContributionRate', ['employerContributions'], -1],
  ['income-tax-cut', 'incomeTaxRate', ['households'], -1],
])('%s is 1 percent of GDP before any response', (name, rate, at, sign) => {
  const cell = baseline.series(rate).find(({ values }) => values[0] > 0)!.at;
  const factor = solve(name, 5).value(rate, cell) / baseline.value(rate, cell, 2020);
  const revenue = baseline.value(at[0] === 'households' ? 'incomeTax' : 'taxRevenue', at, 2020);
  expect(((factor - 1) * revenue) / baseline.value('gdpValue', [], 2020)).toBeCloseTo(
    sign / 100,
    10,
  );
});

test.each([
  ['public-consumption', 'currentAccountRatio', -1],
  ['public-investment', 'publicBalanceRatio', -1],
  ['income-tax-cut', 'totalConsumption', 1],
  ['employer-contribution-cut', 'totalEmployment', 1],
  ['vat', 'totalConsumption', -1],
  ['oil-price', 'emissions', -1],
  ['financial-exports', 'totalExports', -1],
  ['carbon-tax', 'emissions', -1],
])('%s solves for 30 years in luxgem, and moves %s the expected way', (name, variable, sign) => {
  const change = solve(name, 30).value(variable, [], 2016) - baseline.value(variable, [], 2016);
  expect(Math.sign(change)).toBe(sign);
});
