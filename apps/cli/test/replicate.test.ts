import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root, workspace } from './cli.fixture.js';

interface Figure {
  scenario: string;
  variable: string;
  year: number;
  ours: number;
  published: number;
  agrees: boolean;
}

test('replicate prints what a run gives, judged by the stated rule, and the docs report it', () => {
  const { econblocks, numbers } = workspace();
  const { figures, agree, total, untraced } = JSON.parse(
    econblocks('replicate', 'threeme', '--json').stdout,
  );
  const within = (figures as Figure[]).filter(
    ({ ours, published }) => Math.abs(ours - published) <= Math.max(0.1, Math.abs(published) / 2),
  );
  expect([total, agree]).toEqual([416, within.length]);

  econblocks('run', '--model', 'threeme', '--data', 'france', '--scenario', 'oil-price');
  const figure = (figures as Figure[]).find(
    ({ scenario, variable, year }) => scenario === 'oil-price' && variable === 'gdp' && year === 10,
  );
  expect(figure?.ours).toBeCloseTo(numbers('results/summary.csv', 'oil-price,gdp,2025')[2], 7);

  const docs = readFileSync(join(root, 'docs/threeme.md'), 'utf8').replace(/\s+/g, ' ');
  expect(docs).toContain(`${agree} of the ${total} figures agree`);
  expect(docs).toContain(`${total - agree - untraced} of the ${total - agree} misses`);
});

test.each([
  ['luxgem', 'belgium', 'participation', /block "participation"[^]*labourSupply: participation/],
  ['threeme', 'france', 'financial-exports', /needs a dataset with finance/],
  ['threeme', 'france', 'low-wage-contribution-cut', /several labour accounts/],
])('%s on %s refuses %s, and says what it needs', (model, data, scenario, message) => {
  const { status, stderr } = workspace().econblocks(
    'run',
    '--model',
    model,
    '--data',
    data,
    '--scenario',
    scenario,
  );
  expect(stderr).toMatch(message);
  expect(status).toBe(2);
});
