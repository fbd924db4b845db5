import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import type { Dataset } from '../index.js';
import { flow, gdp, total } from '../measures.fixture.js';
import { dataFolder } from './dataset-folder.js';
import { readDataset, updateDataset } from './index.js';

const ameco = join(dataFolder, '../../shared/data/ameco');
const bundled = (name: string): Dataset => readDataset(join(dataFolder, name));
const belgium = bundled('belgium');

it.each([
  [{}, { year: 2010 }, /from its own, 2015/],
  [{ year: 0 }, {}, /does not state its year/],
  [{ country: undefined }, {}, /does not state its country/],
  [{}, { country: 'FRA' }, /its country is BEL, not FRA/],
])('refuses the dataset %o with the options %o', (changes, options, message) => {
  expect(() =>
    updateDataset({ ...belgium, ...changes }, { ameco, year: 2019, ...options }),
  ).toThrow(message);
});

describe.skipIf(!existsSync(ameco))('an update (needs ../shared)', { timeout: 30_000 }, () => {
  const in2019 = (dataset: Dataset): Dataset =>
    updateDataset(dataset, { ameco, year: 2019 }).dataset;

  it("gives Belgium AMECO's totals for 2019", () => {
    const { dataset, report } = updateDataset(belgium, { ameco, year: 2019 });
    const { products, industries } = dataset.roles;
    const [jobs, unemployed] = [total(dataset, 'employment'), total(dataset, 'unemployment')];
    const figures = [
      gdp(dataset),
      ...['households', 'government', 'investment', 'world'].map((user) =>
        flow(dataset, products, user),
      ),
      flow(dataset, 'world', products),
      flow(dataset, ['labour', 'employer-contributions'], industries),
      flow(dataset, 'saving', 'government') - total(dataset, 'publicInvestment'),
      -total(dataset, 'netAssets', 'government'),
      jobs,
    ];
    expect(figures.map(Math.round)).toEqual([
      463_086, 235_654, 107_649, 110_923, 413_172, 410_819, 231_497, -6_097, 469_000, 4_823,
    ]);
    expect(unemployed / (jobs + unemployed)).toBeCloseTo(0.056, 9);
    expect(dataset.tables.workingAgePopulation.origin).toBe('estimated');
    expect(dataset.tables.netAssets.origin).toBe('assumed');
    expect(report.join('\n')).toMatch(/may be forecasts/);
  });

  it.each(['belgium', 'france', 'luxembourg'])(
    'keeps the zeros and signs of %s, but for balances',
    (name) => {
      const signs = ({ sam }: Dataset): number[][] =>
        sam.cells.map((row, at) =>
          row.map((cell) =>
            Math.sign(['saving', 'inventories'].includes(sam.accounts[at]) ? Math.abs(cell) : cell),
          ),
        );
      expect(signs(in2019(bundled(name)))).toEqual(signs(bundled(name)));
    },
  );

  it('keeps rates of VAT, and moves energy by volume at the same CO2 content', () => {
    const measures = (dataset: Dataset): number[] => {
      const spent = flow(dataset, 'product:gas', 'households');
      const [vat, energy, co2] = ['vat', 'energyUse', 'combustionEmissions'].map((name) =>
        total(dataset, name, 'gas', 'households'),
      );
      return [vat / spent, co2 / energy, spent / energy];
    };
    const before = measures(belgium);
    const [rate, content, price] = measures(in2019(belgium)).map((now, at) => now / before[at]);
    expect([rate, content]).toEqual([expect.closeTo(1, 9), expect.closeTo(1, 9)]);
    expect(price).toBeGreaterThan(1.04);
    expect(price).toBeLessThan(1.07);
  });

  it("keeps commuters' wage relative to all wages", () => {
    const relativeWage = (dataset: Dataset): number =>
      flow(dataset, 'world', 'labour') /
      total(dataset, 'commuters') /
      (flow(dataset, 'labour', dataset.roles.industries) / total(dataset, 'employment'));
    const before = bundled('luxembourg');
    expect(relativeWage(in2019(before))).toBeCloseTo(relativeWage(before), 6);
  });

  it('moves a SAM without tables', () => {
    expect(gdp(in2019({ ...belgium, tables: {} }))).toBeCloseTo(463_086, 0);
  });

  it('refuses a dataset in another unit', () => {
    expect(() => in2019({ ...belgium, unit: 1e3 })).toThrow(/must agree within 20%/);
  });
});
