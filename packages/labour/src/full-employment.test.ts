import { checkBlock, respond, systemWith } from '@econblocks/testkit';
import { expect, test } from 'vitest';
import { fullEmployment } from './full-employment.js';

test('keeps the invariants', () => expect(checkBlock(fullEmployment)).toEqual([]));

test('wages fall until more people all find work', () => {
  const ratio = respond(systemWith(fullEmployment), [{ variable: 'population', multiply: 1.02 }]);
  expect(ratio('totalEmployment')).toBeCloseTo(1.02, 9);
  expect(ratio('wage', 'manual')).toBeLessThan(0.99);
});
