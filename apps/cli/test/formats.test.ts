// The files under formats/ are never changed: each later release must open them.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root, workspace } from './cli.fixture.js';

function stored() {
  const space = workspace();
  cpSync(join(root, 'apps/cli/test/formats/1'), space.folder, { recursive: true });
  return space;
}

test.each(['study.yaml', 'run/run.json'])('%s of format 1 opens whole', (file) => {
  const { econblocks, read } = stored();
  expect(econblocks('run', file, '--out', 'again').status).toBe(0);
  const [then, now] = ['run', 'again'].map((folder) => JSON.parse(read(`${folder}/run.json`)));
  expect(now.dataset.hash).toBe(then.dataset.hash);
  for (const key of ['years', 'blocks', 'economy', 'parameters', 'baseline', 'scenarios']) {
    expect(now.study[key]).toEqual(then.study[key]);
  }
  expect(now.blocks).toContainEqual(
    expect.objectContaining({ slot: 'productTaxes', name: 'basic' }),
  );
  expect(now.inputs).toContainEqual(
    expect.objectContaining({ value: 0.36351482268696284, origin: 'estimated' }),
  );
});

test.each([
  ['study.yaml', 'study.yaml'],
  ['recipe.yaml', 'study.yaml'],
  ['parameters.json', 'study.yaml'],
  ['dataset/dataset.json', 'study.yaml'],
  ['run/run.json', 'run/run.json'],
])('a newer %s is refused for its version, not for its new keys', (file, study) => {
  const { econblocks, read, write } = stored();
  write(
    file,
    read(file)
      .replace('version: 1', 'version: 2\nnovel: 1')
      .replace('"version": 1', '"version": 2, "novel": 1'),
  );
  const { status, stderr } = econblocks('check', study);
  expect(status).toBe(2);
  expect(stderr).toContain(file);
  expect(stderr).toMatch(/format 2, which is newer/);
});
