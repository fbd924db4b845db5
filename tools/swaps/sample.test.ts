import { expect, test } from 'vitest';
import { faultsOf } from './matrix.js';
import { sample } from './sample.js';
import { oddities } from './sense.js';
import { composeWith, trial } from './trial.js';

const years = 6;
const draws = sample(1, 8, 4).map(([recipe, lines]) => ({ name: recipe.name, lines, recipe }));

test.each(draws)('$name with $lines runs, or else does with its remedy', ({ recipe, lines }) => {
  const first = composeWith(recipe, lines, years);
  const model =
    'reasons' in first ? composeWith(recipe, { ...lines, ...first.remedy }, years) : first;
  if ('reasons' in model) throw new Error(`No remedy for: ${model.reasons.join(' ')}`);
  expect(faultsOf(trial(model, years))).toEqual([]);
});

test('the screen finds explosive paths, sawtooths and wrong signs, and passes a hump', () => {
  const screen = (gdp: number[]) => oddities({ shock: { gdp } });
  expect(screen([0, 1, 1.4, 1.1, 0.8, 0.9, 0.9])).toEqual([]);
  expect(screen([0, -1, -2, -4, -8, -16])).toEqual(['shock: gdp moves over 10%']);
  expect(screen([0, 1, 0.5, 1, 0.5, 1])).toEqual(['shock: gdp saws up and down']);
  expect(oddities({ 'carbon-tax': { emissions: [0, -1, 0.5] } })).toHaveLength(1);
});
