import { runStudy } from '@econblocks/study/node';
import { expect, test } from 'vitest';

const carbon = { use: 'carbon-tax' } as const;
const results = runStudy({ model: 'luxgem', data: 'belgium', years: 5, scenarios: { carbon } });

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
