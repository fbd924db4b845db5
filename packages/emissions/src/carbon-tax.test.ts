import { simulate } from '@econblocks/core';
import { checkBlock, respond, systemWith } from '@econblocks/testkit';
import { expect, test } from 'vitest';
import { carbonTax } from './carbon-tax.js';

test('keeps the invariants', () => expect(checkBlock(carbonTax)).toEqual([]));

test('revenue is the rate times the tonnes, in the prices of the year', () => {
  const shocks = [{ variable: 'carbonTaxRate', set: 80 }];
  const solution = simulate(systemWith(carbonTax), { years: 5, scenario: { name: 'tax', shocks } });
  const euros = 80 * 1.02 ** 5 * 1000 * solution.value('emissions');
  expect(solution.value('taxRevenue', ['carbonTax'])).toBeCloseTo(euros / 1e6, 8);
});

test('a user that is left out pays nothing more for fuel', () => {
  const ratio = respond(systemWith(carbonTax), [
    { variable: 'carbonTaxRate', at: ['industries'], set: 80 },
  ]);
  expect(ratio('purchaserPrice', 'gas', 'power')).toBeGreaterThan(1.3);
  expect(ratio('purchaserPrice', 'gas', 'poor')).toBeCloseTo(1, 1);
});
