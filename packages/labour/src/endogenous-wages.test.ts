import { simulate, type Shock } from '@econblocks/core';
import { checkBlock, respond, systemWith } from '@econblocks/testkit';
import { expect, test } from 'vitest';
import { endogenousWages } from './endogenous-wages.js';

test('keeps the invariants', () => expect(checkBlock(endogenousWages)).toEqual([]));

const [speed, unemploymentEffect, productivityEffect] = [0.8, -0.4, 0.2];
const system = systemWith(endogenousWages, {
  options: { speed, unemploymentEffect, productivityEffect },
});

const logWage = (shocks: Shock[], years: number) =>
  Math.log(respond(system, shocks, { alone: 'wages', years })('industryWage', 'manual', 'farms'));

test.each([
  ['unemployment', { variable: 'unemploymentRate', add: 0.01 }, speed * unemploymentEffect * 0.01],
  ['the add-factor', { variable: 'wageAddFactor', add: 0.01 }, 0.01],
])('in the first year, %s moves wages by its coefficient', (_, shock, expected) =>
  expect(logWage([shock], 1)).toBeCloseTo(expected, 10),
);

test('wages are indexed at the speed of adjustment', () =>
  expect(logWage([{ variable: 'purchaserPrice', multiply: 1.1 }], 1)).toBeCloseTo(
    speed * Math.log(1.1),
    10,
  ));

test('a lower average pay is made up for in the next year, as in (62)', () => {
  const shock = { variable: 'pay', multiply: 0.9 };
  expect(logWage([shock], 1)).toBeCloseTo(0, 10);
  expect(logWage([shock], 2)).toBeCloseTo(-speed * productivityEffect * Math.log(0.9), 10);
});

test('one point less of growth for ever lowers the real wage by 1 / (w10 w4) against productivity', () => {
  const own = systemWith(endogenousWages, {
    options: { speed, unemploymentEffect: 0, productivityEffect, ownProductivityShare: 1 },
  });
  const ratio = respond(own, [{ variable: 'wageAddFactor', at: ['power'], add: -0.001 }], {
    years: 150,
  });
  const wageShare =
    ratio('pay', 'manual', 'power') /
    ratio('valueAddedPrice', 'power') /
    ratio('industryProductivity', 'power');
  expect(Math.log(wageShare)).toBeCloseTo(-0.001 / (speed * productivityEffect), 3);
});

test('a wage that drifts far from the others gives a warning', () => {
  const warnings = (add: number) =>
    simulate(system, {
      years: 3,
      scenario: { name: 'drift', shocks: [{ variable: 'wageAddFactor', at: ['power'], add }] },
    }).warnings;
  expect(warnings(0.01)).toEqual([]);
  expect(warnings(0.1).join()).toMatch(/more than 20%/);
});
