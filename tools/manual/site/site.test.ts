import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { library } from '@econblocks/models';
import { expect, test } from 'vitest';
import { workspace } from '../../../apps/cli/test/cli.fixture.js';
import { describeInBrowser, seriousFaults, sidewaysOverflow } from '../../browser.fixture.js';
import { root } from '../pages.js';
import { generators } from './generators.js';
import { siteOf } from './site.js';

function folderWith(files: Iterable<readonly [string, string | Buffer]>): string {
  const { folder } = workspace();
  for (const [path, content] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

const readme =
  '## Docs\n\n### All\n\n| Page |\n| - |\n| [A](docs/a.md) |\n| [C](CONTRIBUTING.md) |';
const smallSite = (files: Record<string, string>) =>
  siteOf(
    folderWith(
      Object.entries({ 'README.md': readme, 'CONTRIBUTING.md': '', 'docs/a.md': '', ...files }),
    ),
    {},
  );

test.each([
  ['docs/a.md', '[b](b.md)', 'leads to no file'],
  ['docs/a.md', '[b](../README.md#dogs)', 'leads to no heading'],
  ['docs/a.md', '![b](https://host.invalid/b.png)', 'from the network'],
  ['docs/b.md', '# B', 'no row under "Docs"'],
])('%s with %s is a fault', (page, text, words) => {
  expect(smallSite({ [page]: text }).faults).toEqual([expect.stringContaining(words)]);
});

test('a file that a page links to is shown as code', () => {
  const { files, faults } = smallSite({
    'docs/a.md': "## Households' `prices`\n\n[Up](#households-prices), [file](../b.csv)",
    'b.csv': '<b>',
  });
  expect(faults).toEqual([]);
  expect(files.get('docs/a.html')).toContain('href="../b.csv.html"');
  expect(files.get('b.csv.html')).toContain('&lt;b&gt;');
});

const site = siteOf(root, generators);

test('the manual has no dead link, and its references have every block and nested commands', () => {
  expect(site.faults).toEqual([]);
  expect(String(site.files.get('docs/block-reference.html')).match(/<h3/g)).toHaveLength(
    library.length,
  );
  expect(site.files.get('docs/commands.html')).toMatch(/id="data-balance"[^]*--fix/);
});

describeInBrowser('the manual in a browser', (newVisit) => {
  test('it is read from a disk, on a narrow screen, with no request to the network', async () => {
    const { page, requests, faults } = await newVisit({ viewport: { width: 360, height: 800 } });
    await page.goto(pathToFileURL(join(folderWith(site.files), 'index.html')).href);
    for (const name of ['Blocks', 'Publish a block']) {
      await page
        .getByRole('navigation', { name: 'Contents' })
        .getByText(name, { exact: true })
        .click();
      await page.waitForLoadState();
      expect(await page.title()).toBe(`${name} · econblocks`);
      expect(await sidewaysOverflow(page)).toBe(0);
    }
    expect(requests.filter((address) => !address.startsWith('file:'))).toEqual([]);
    expect(faults).toEqual([]);
    expect(await seriousFaults(page)).toEqual([]);
  });
});
