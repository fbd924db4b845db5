import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { smallSam, smallStudy, study, workspace } from './cli.fixture.js';

const shock = (text: string) => study(`scenarios:\n  s:\n    shocks:\n      - { ${text} }`);
const plugin = (text: string) => ({
  'p.mjs': `export default { name: 'mine', slot: 'wages', summary: 'Mine.', ${text} };`,
});
const withPlugin = study('plugins: [./p.mjs]\nblocks: { wages: mine }');

test.each<[string, string, RegExp, Record<string, string>?]>([
  [
    'block',
    study('blocks:\n  demand: lse'),
    /^s.yaml:6: blocks.demand: there is no block "lse"\.\n {2}Did you mean "les"\?/,
  ],
  ['slot', study('blocks: { wage: wage-curve }'), /no slot "wage"[^]*"wages"/],
  ['block for another slot', study('blocks: { wages: les }'), /"les" is a block for demand/],
  ['option', study('blocks: { demand: { use: les, frish: -2 } }'), /"frish"[^]*"frisch"/],
  [
    'variable',
    shock('variable: carbonTaxRat, set: 5'),
    /^s.yaml:8: .*"carbonTaxRat"[^]*"carbonTaxRate"/,
  ],
  [
    'sector in a shock',
    shock('variable: worldPrice, at: [refinning], multiply: 2'),
    /"refinning"[^]*"refining"/,
  ],
  [
    'sector in a split',
    study('blocks: { capital: [{ use: mobile, industries: [metal] }, dixon-rimmer] }'),
    /"metal"[^]*"metals"/,
  ],
  ['key', study('senarios: {}'), /^s.yaml:5: senarios: unknown key[^]*"scenarios"/],
  ['key of a shock', shock('variable: worldPrice, multply: 2'), /"multply"[^]*"multiply"/],
  ['standard scenario', study('scenarios: { s: { use: carbontax } }'), /"carbon-tax"/],
  ['model', study().replace('luxgem', 'luxgen'), /^s.yaml:2: [^]*"luxgem"/],
  ['dataset', study().replace('belgium', 'belgum'), /"belgium"/],
  ['version', study().replace('1', '2'), /version: this is format 2, which is newer/],
  [
    'pair of blocks in one slot',
    study('blocks: { wages: [wage-curve, full-employment] }'),
    /"wage-curve" and "full-employment" are in one slot[^]*Keep one/,
  ],
  [
    'pair of blocks that makes no sense',
    study('blocks: { wages: exogenous }'),
    /requires a nominal anchor[^]*set `closure: demand-driven`/,
  ],
  [
    'slot given twice',
    study('blocks:\n  wages: wage-curve\n  wages: full-employment'),
    /line 7[^]*Remove one/,
  ],
  [
    'empty slot',
    study('blocks: { wages: none }'),
    /the slot is empty, so nothing decides wages[^]*full-employment/,
  ],
  [
    'slot left empty for some industries',
    study('blocks: { capital: [{ use: mobile, industries: [metals] }] }'),
    /empty for agriculture/,
  ],
  [
    'unbalanced SAM',
    smallStudy(),
    /^sam.csv: the SAM does not balance[^]*row "G", column "H" \(cell F7\)[^]*data balance/,
    { 'sam.csv': smallSam.replace('16', '18.5') },
  ],
  [
    'role',
    smallStudy().replace('capital: [K]', 'interest: [K]'),
    /no meaning under these roles[^]*row "K", column "A"/,
    { 'sam.csv': smallSam },
  ],
  [
    'carbon tax without emissions',
    smallStudy('blocks: { wages: full-employment }\nscenarios: { s: { use: carbon-tax } }').replace(
      'textbook',
      'luxgem',
    ),
    /no table "combustionEmissions"/,
    { 'sam.csv': smallSam },
  ],
  ['plugin that is missing', withPlugin, /p.mjs: there is no such file/],
  [
    'plugin that does not parse',
    withPlugin,
    /p.mjs: this cannot be loaded/,
    plugin('equations: {'),
  ],
  [
    'key of a plugin',
    withPlugin,
    /p.mjs: equation: unknown key[^]*"equations"/,
    plugin('equation: {}'),
  ],
  [
    'plugin that leaves its slot undone',
    withPlugin,
    /p.mjs\/mine: the slot wages must determine wage/,
    plugin('equations: {}'),
  ],
  [
    'name in a plugin',
    withPlugin,
    /p.mjs\/mine, equation wage: [^]*"cpi"/,
    plugin("equations: { wage: 'index(wage) = index(cpii)' }"),
  ],
])('a wrong %s exits with 2, says why and writes nothing', (_, text, message, files = {}) => {
  const { econblocks, folder } = workspace({ 's.yaml': text, ...files });
  const { status, stdout, stderr } = econblocks('run', 's.yaml');
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at .*:\d+/m);
  expect([status, stdout, existsSync(join(folder, 'results'))]).toEqual([2, '', false]);
});

test.each([
  ['run'],
  ['run', 'absent.yaml'],
  ['runn'],
  ['list', 'block'],
  ['describe', 'lse'],
  ['run', '--model', 'luxgem', '--data', 'belgium', '--years', 'many'],
])('the command %s %s exits with 2', (...args) =>
  expect(workspace().econblocks(...args).status).toBe(2),
);

test('the remedy for an unbalanced SAM works', () => {
  const { econblocks } = workspace({
    's.yaml': smallStudy(),
    'raw.csv': smallSam.replace('16', '18.5'),
  });
  expect(econblocks('data', 'balance', 'raw.csv', '--out', 'sam.csv').status).toBe(0);
  expect(econblocks('check', 's.yaml').status).toBe(0);
});
