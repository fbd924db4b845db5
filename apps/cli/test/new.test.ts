import { spawnSync } from 'node:child_process';
import { existsSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root, workspace } from './cli.fixture.js';

/** In place of `npm install`, which `npm run release:check` does for real. */
function npmTest(folder: string, name: string) {
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction');
  return spawnSync('npm test', { cwd: join(folder, name), encoding: 'utf8', shell: true });
}

test('a new block passes its own test, and gives the results of the one that it copies', () => {
  const { econblocks, folder, read, write } = workspace();
  expect(econblocks('new', 'block', '@uni/my-wages', '--slot', 'wages').status).toBe(0);
  expect(npmTest(folder, 'my-wages')).toMatchObject({ status: 0 });
  write(
    'plain.yaml',
    read('my-wages/study.yaml')
      .replace(/plugins.*\n/, '')
      .replace('my-wages', 'wage-curve'),
  );
  econblocks('run', 'my-wages/study.yaml', '--years', '1', '--out', 'new');
  econblocks('run', 'plain.yaml', '--years', '1', '--out', 'plain');
  expect(read('new/summary.csv')).toBe(read('plain/summary.csv'));
});

test('a new country carries its dataset, and passes its own test', () => {
  const { econblocks, folder } = workspace();
  const data = join(root, 'apps/cli/test/formats/1/dataset');
  expect(econblocks('new', 'country', 'utopia', '--data', data).status).toBe(0);
  expect(existsSync(join(folder, 'utopia/data/sam.csv'))).toBe(true);
  expect(npmTest(folder, 'utopia')).toMatchObject({ status: 0 });
});

test.each([
  [['block', '../x', '--slot', 'wages'], 'cannot name a package'],
  [['block', 'x', '--slot', 'wage'], 'wages'],
  [['block', 'phillips', '--slot', 'wages'], 'already has'],
  [['country', 'x', '--out', '.'], 'this exists'],
])('new %j is refused', (args, words) => {
  const { econblocks, folder } = workspace();
  expect(econblocks('new', ...args)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(words),
  });
  expect(existsSync(join(folder, 'x'))).toBe(false);
});
