import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { smallSam, smallStudy, workspace } from './cli.fixture.js';

const files = {
  'sam.csv': smallSam,
  's.yaml': smallStudy(
    'years: 1\nscenarios:\n  dear: { shocks: [{ variable: worldPrice, at: [A], multiply: 1.3 }] }',
  ),
};

test('an exported year solves to what explain reports, whose terms add up', () => {
  const { econblocks, read } = workspace(files);
  expect(econblocks('export', 's.yaml', '--scenario', 'dear', '--out', 'f.json').status).toBe(0);
  const { variables } = JSON.parse(read('f.json')) as {
    variables: { name: string; start: number }[];
  };
  const { values } = JSON.parse(econblocks('solve', 'f.json').stdout);
  const at = variables.findIndex(({ name }) => name === 'gdp');

  const { stdout } = econblocks('explain', 's.yaml', '--variable', 'gdp', '--depth', '2', '--json');
  const [gdp, next] = JSON.parse(stdout).explanations;
  expect(gdp.baseline).toBeCloseTo(variables[at].start, 8);
  expect(gdp.value).toBeCloseTo(values[at], 7);
  expect(gdp.terms.map(({ variable }) => variable).sort()).toEqual([
    'realSpending',
    'totalImports',
  ]);
  expect(gdp.terms[0].points + gdp.terms[1].points).toBeCloseTo(gdp.deviation, 7);
  expect(next.variable).toContain(gdp.terms[0].variable);
});

test('export writes GAMS', () => {
  const { econblocks, read } = workspace(files);
  expect(econblocks('export', 's.yaml', '--format', 'gams', '--out', 'm.gms').status).toBe(0);
  expect(read('m.gms')).toContain('borderPrice(p) =e= exchangeRate * worldPrice(p);');
});

test('solve exits with 3 where there is no root, and with 2 for a broken or oversized file', () => {
  const rootless = {
    version: 1,
    variables: [{ name: 'x', start: 1 }],
    equations: [{ name: 'never', residual: 'exp(x0) + 1' }],
  };
  const { econblocks, folder } = workspace({
    'rootless.json': JSON.stringify(rootless),
    'cut.json': '{ "version": 1, "variables": [',
    'vast.json': '',
  });
  truncateSync(join(folder, 'vast.json'), 2 ** 31);
  for (const [file, status, message] of [
    ['rootless.json', 3, '"never"'],
    ['cut.json', 2, 'cut.json: this is not valid JSON'],
    ['vast.json', 2, 'limit'],
  ] as const) {
    expect(econblocks('solve', file)).toMatchObject({
      status,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  }
});
