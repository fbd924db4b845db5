import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { smallSam, smallStudy, workspace } from './cli.fixture.js';

const tax = 'scenarios: { more: { use: public-consumption } }';

/** A project whose packages each hold a block that fixes the labour force at a share of its path. */
function project(studies: Record<string, string>) {
  const files = Object.entries(studies).map(([name, text]) => [
    name,
    smallStudy(`${text}\n${tax}`),
  ]);
  const space = workspace({ 'sam.csv': smallSam, ...Object.fromEntries(files) });
  const install = (as: string, name: string, version: string, share: number, more = {}) => {
    mkdirSync(join(space.folder, 'node_modules', as), { recursive: true });
    const manifest = { name, version, type: 'module', exports: './index.js', ...more };
    space.write(`node_modules/${as}/package.json`, JSON.stringify(manifest));
    space.write(
      `node_modules/${as}/index.js`,
      `export default { name: 'fixed', slot: 'labourSupply', summary: 'Given.', equations: {
        'labourForce[l]': 'index(labourForce[l]) = 1 + ${share} * (index(gdp) - 1) + ${share} * (index(sum(g: publicConsumption[g])) - 1)' } };`,
    );
  };
  const used = (out: string) =>
    JSON.parse(space.read(`${out}/run.json`)).blocks.find(
      (block: { slot: string }) => block.slot === 'labourSupply',
    );
  return { ...space, install, used };
}

const naming = (version: string) =>
  `blocks: { labourSupply: { use: fixed, package: '@uni/work', version: '${version}' } }`;

test('two versions of a package run side by side, under an alias', () => {
  const { econblocks, install, used, read } = project({
    'old.yaml': naming('^1'),
    'new.yaml': naming('>=1'),
  });
  install('work-old', '@uni/work', '1.4.0', 0);
  install('@uni/work', '@uni/work', '2.0.1', 0.1);
  for (const name of ['old', 'new']) {
    expect(econblocks('run', `${name}.yaml`, '--out', name).stderr).toBe('');
  }
  expect(used('old')).toMatchObject({ package: '@uni/work', version: '1.4.0' });
  expect(used('new')).toMatchObject({ package: '@uni/work', version: '2.0.1' });
  expect(read('old/summary.csv')).not.toBe(read('new/summary.csv'));
  const { stdout } = econblocks('compare', 'old', 'new', '--attribute', '--out', 'both');
  expect(stdout).toMatch(/labourSupply.*@uni\/work 1\.4\.0.*@uni\/work 2\.0\.1/);
});

test('a repeat says what to install, and then takes the recorded version', () => {
  const { econblocks, install, used, read } = project({ 's.yaml': naming('^1') });
  install('@uni/work', '@uni/work', '1.0.0', 0);
  econblocks('run', 's.yaml', '--out', 'first');
  install('@uni/work', '@uni/work', '1.1.0', 0.1);
  const warning = econblocks('run', 'first/run.json', '--out', 'second').stderr;
  expect(warning.replace(/\s+/g, ' ')).toMatch(
    /@uni\/work 1\.0\.0, and this is 1\.1\.0.*npm install "uni-work-1\.0\.0@npm:@uni\/work@1\.0\.0"/,
  );
  install('uni-work-1.0.0', '@uni/work', '1.0.0', 0);
  expect(econblocks('run', 'first/run.json', '--out', 'third').stderr).toBe('');
  expect(used('third').version).toBe('1.0.0');
  expect(read('third/results.csv')).toBe(read('first/results.csv'));
});

test('a repeat names a changed engine, and the changed part of the data', () => {
  const { econblocks, read, write } = project({ 's.yaml': '' });
  econblocks('run', 's.yaml', '--out', 'first');
  const record = JSON.parse(read('first/run.json'));
  record.packages['@econblocks/core'] = '0.0.1';
  write('first/run.json', JSON.stringify(record));
  write('sam.csv', smallSam.replace('A,10,', 'A,11,'));
  const warning = econblocks('check', 'first/run.json').stderr.replace(/\s+/g, ' ');
  expect(warning).toMatch(/@econblocks\/core 0\.0\.1 \(now .*npm install .*core@0\.0\.1/);
  expect(warning).toContain('It differs in: sam');
});

test('a version that is missing, or built for another core, is refused', () => {
  const { econblocks, install, folder } = project({ 's.yaml': naming('^2') });
  install('@uni/work', '@uni/work', '1.0.0', 0);
  expect(econblocks('check', 's.yaml')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/\^2 is not installed\. Found: 1\.0\.0.*npm install/s),
  });
  rmSync(join(folder, 'node_modules'), { recursive: true });
  install('@uni/work', '@uni/work', '2.0.0', 0, {
    peerDependencies: { '@econblocks/core': '^99' },
  });
  expect(econblocks('check', 's.yaml')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/for @econblocks\/core \^99, and this is @econblocks\/core \d/),
  });
});

test('a range that is no range never reaches a command to paste', () => {
  const { econblocks } = project({ 's.yaml': naming('1"; echo "') });
  const { status, stderr } = econblocks('check', 's.yaml');
  expect(status).toBe(2);
  expect(stderr).toContain('is not a package with a range');
  expect(stderr).not.toContain('npm install');
});
