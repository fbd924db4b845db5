import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { shared, workspace } from './cli.fixture.js';

const ameco = join(shared, 'data/ameco');

describe.skipIf(!existsSync(shared))('data update (skipped without ../shared)', () => {
  test("a model runs from the new year, at AMECO's GDP", () => {
    const { econblocks, numbers } = workspace();
    econblocks('data', 'update', 'belgium', '--ameco', ameco, '--year', '2019', '--out', 'later');
    econblocks('run', '--model', 'luxgem', '--data', 'later', '--scenario', 'vat', '--years', '1');
    expect(numbers('results/summary.csv', 'vat,gdp,2019')[0]).toBeCloseTo(463_086, -1);
  });

  test.each([
    ['2010', /cannot be moved to 2010/],
    ['2045', /2045/],
    ['soon', /four digits/],
  ])('the year %s is refused, and nothing is written', (year, message) => {
    const { econblocks, folder } = workspace();
    const { status, stderr } = econblocks(
      'data',
      'update',
      'belgium',
      '--ameco',
      ameco,
      '--year',
      year,
      '--out',
      'later',
    );
    expect([status, readdirSync(folder)]).toEqual([2, []]);
    expect(stderr).toMatch(message);
  });
});
