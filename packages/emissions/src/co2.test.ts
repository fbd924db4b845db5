import { checkBlock, respond, systemWith } from '@econblocks/testkit';
import { expect, test } from 'vitest';
import { co2 } from './co2.js';

test('keeps the invariants', () => expect(checkBlock(co2)).toEqual([]));

test('combustion follows fuel, processes follow output, and electricity emits nothing', () => {
  const ratio = (variable: string, at: string[]) =>
    respond(systemWith(co2), [{ variable, at, multiply: 2 }], { alone: 'emissions' })('emissions');
  // The sample burns 39 of fuel at 5 kt each, and its factories' processes emit 25 kt.
  expect(ratio('purchases', ['gas', 'power'])).toBeCloseTo(1 + 25 / 220, 9);
  expect(ratio('output', ['factories'])).toBeCloseTo(1 + 25 / 220, 9);
  expect(ratio('purchases', ['electricity', 'rich'])).toBeCloseTo(1, 12);
});
