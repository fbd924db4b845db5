import { checkBlock, respond, systemWith } from '@econblocks/testkit';
import { expect, test } from 'vitest';
import { singleGovernment } from './single-government.js';

test('keeps the invariants', () => expect(checkBlock(singleGovernment)).toEqual([]));

const shocks = [{ variable: 'vatRate', multiply: 1.3 }];

test('planned purchases and real benefits stay when revenue rises', () => {
  const ratio = respond(systemWith(singleGovernment), shocks);
  expect(ratio('receipts', 'state')).toBeGreaterThan(1.01);
  expect(ratio('purchases', 'services', 'state')).toBeCloseTo(1, 9);
  expect(ratio('transfer', 'poor', 'state')).toBeCloseTo(ratio('cpi'), 9);
});

test('purchases may follow revenue instead', () => {
  const ratio = respond(
    systemWith(singleGovernment, { options: { purchasesFollow: 'revenue' } }),
    shocks,
  );
  expect(ratio('spending', 'state')).toBeCloseTo(ratio('receipts', 'state'), 9);
});
