import { spawnSync } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { runStudy } from '@econblocks/study/node';
import { expect, test } from 'vitest';
import { root, workspace } from './cli.fixture.js';

const bin = join(root, 'node_modules/.bin');
const carbon = { use: 'carbon-tax' } as const;
const results = runStudy({ model: 'luxgem', data: 'belgium', years: 5, scenarios: { carbon } });

function example(program: string, file: string): string {
  const { status, stdout, stderr } = spawnSync(program, [join(root, 'examples', file)], {
    cwd: workspace().folder,
    encoding: 'utf8',
    env: { ...process.env, PATH: `${bin}${delimiter}${process.env.PATH}` },
  });
  expect({ status, stderr }).toMatchObject({ status: 0 });
  return stdout;
}

for (const [program, file] of [
  ['python3', 'from-python.py'],
  ['Rscript', 'from-r.R'],
]) {
  const isAbsent = !process.env.CI && spawnSync(program, ['--version']).error !== undefined;
  test.skipIf(isAbsent)(`${file} reads the numbers that the library gives`, async () => {
    const [year, deviation] = example(program, file).trim().split('\n').at(-1)!.trim().split(/ +/);
    expect(+year).toBe(2020);
    expect(+deviation).toBeCloseTo((await results).path('carbon', 'gdp').deviation[5], 5);
  });
}

test('the example in TypeScript prints the years and a fall in GDP', () => {
  expect(example(join(bin, 'jiti'), 'library.ts')).toMatch(/2020.*-\d\.\d+\s*\]/s);
});

test('a path is in percent or points, and a wrong name is refused', async () => {
  const { path, solution } = await results;
  const [before, after] = (['baseline', 'carbon'] as const).map((name) => solution(name));
  expect(path('carbon', 'output', ['refining']).deviation[5]).toBeCloseTo(
    100 * (after.value('output', ['refining']) / before.value('output', ['refining']) - 1),
    10,
  );
  expect(path('carbon', 'publicBalanceRatio').deviation[5]).toBeCloseTo(
    100 * (after.value('publicBalanceRatio') - before.value('publicBalanceRatio')),
    10,
  );
  expect(() => path('carbon', 'gpd')).toThrow('gdp');
  expect(() => path('carbn' as 'carbon', 'gdp')).toThrow('"carbon"');
  await expect(runStudy({ model: 'luxgem', year: 3 } as never)).rejects.toThrow('"years"');
});
