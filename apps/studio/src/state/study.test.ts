import { expect, test } from 'vitest';
import { changed } from './study.js';

test('a change leaves the comments and the other values as they were written', () => {
  const text = `# Ours
scenarios:
  2030: { use: vat, size: 1 } # the target year
  ramp:
    shocks:
      - { variable: carbonTaxRate, set: { 2025: 50 } }
`;
  expect(changed(text, [[['scenarios', '2030', 'size'], 2]])).toBe(
    text.replace('2030: { use: vat, size: 1', '"2030": { use: vat, size: 2'),
  );
});

test('a change to one scenario does not reach its alias', () => {
  const text = 'scenarios:\n  a: &both { size: 1 }\n  b: *both\n';
  expect(changed(text, [[['scenarios', 'a', 'size'], 2]])).toBe(
    'scenarios:\n  a:\n    size: 2\n  b:\n    size: 1\n',
  );
});

test('removing the last block removes its section', () => {
  const text = 'model: luxgem\nblocks:\n  wages: phillips\n';
  expect(changed(text, [[['blocks', 'wages'], undefined]])).toBe('model: luxgem\n');
});
