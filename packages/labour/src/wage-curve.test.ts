import { checkBlock, respond, systemWith } from '@econblocks/testkit';
import { expect, test } from 'vitest';
import { wageCurve } from './wage-curve.js';

test('keeps the invariants', () => expect(checkBlock(wageCurve)).toEqual([]));

test('twice the unemployment takes 6.7% off the real wage', () => {
  const shocks = [
    { variable: 'unemploymentRate', multiply: 2 },
    { variable: 'cpi', multiply: 1.5 },
  ];
  const ratio = respond(systemWith(wageCurve), shocks, { alone: 'wages' });
  expect(ratio('wage', 'manual') / 1.5).toBeCloseTo(0.933033, 6);
});
