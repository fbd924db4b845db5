import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { smallSam, smallStudy, workspace } from './cli.fixture.js';

const shock = 'scenarios: { s: { use: vat } }';

test('a file that extends a package that extends a recipe is the study written out', () => {
  const { econblocks, write, folder } = workspace({
    'sam.csv': smallSam,
    'whole.yaml': smallStudy(
      `blocks: { imports: { use: armington, elasticity: 5 }, exports: { use: cet, elasticity: 0.5 } }\n${shock}`,
    ),
    'plain.yaml': smallStudy(shock),
    'short.yaml': `version: 1\nmodel: ./variants/mine.yaml\n${shock}`,
  });
  for (const path of ['variants', 'node_modules/island'])
    mkdirSync(join(folder, path), { recursive: true });
  write(
    'variants/mine.yaml',
    'extends: island\nblocks: { exports: { use: cet, elasticity: 0.5 } }',
  );
  write(
    'node_modules/island/package.json',
    '{ "name": "island", "version": "1.0.0", "type": "module", "main": "index.js" }',
  );
  write('node_modules/island/own.csv', smallSam);
  write('node_modules/island/roles.yaml', /roles: (.*)/.exec(smallStudy())![1]);
  write(
    'node_modules/island/index.js',
    `export default { extends: 'textbook', data: { sam: 'own.csv', roles: 'roles.yaml' }, blocks: { imports: { use: 'armington', elasticity: 5 } } };`,
  );
  const [short, whole, plain] = ['short', 'whole', 'plain'].map((name) =>
    econblocks('sam', `${name}.yaml`, '--scenario', 's'),
  );
  expect(short.status, short.stderr).toBe(0);
  expect(short.stdout).toBe(whole.stdout);
  expect(short.stdout).not.toBe(plain.stdout);
});

test('recipes that extend each other are refused', () => {
  const { econblocks } = workspace({
    'a.yaml': 'extends: ./b.yaml',
    'b.yaml': 'extends: ./a.yaml',
  });
  const { status, stderr } = econblocks('check', '--model', './a.yaml');
  expect(status).toBe(2);
  expect(stderr).toMatch('a.yaml extends b.yaml extends a.yaml');
});
