import { readdirSync, readFileSync } from 'node:fs';
import { request, type RequestOptions } from 'node:http';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { describeInBrowser } from '../../../tools/browser.fixture.js';
import { root, smallSam, smallStudy, workspace } from '../../cli/test/cli.fixture.js';
import { linkTo } from '../src/state/link.js';
import { served, userOf } from './studio.fixture.js';

const markup = '</script><img src=x onerror=alert(1)>';

function statusOf(address: string, options: RequestOptions): Promise<number | undefined> {
  return new Promise((resolve, reject) =>
    request(address, options, (response) => resolve(response.resume().statusCode))
      .on('error', reject)
      .end(),
  );
}

test('the server gives the app and its study, and nothing else', async () => {
  const { folder, econblocks } = workspace({
    'study.yaml': smallStudy(),
    'sam.csv': smallSam,
    'other.csv': 'private',
  });
  const address = await served(folder, 'study.yaml');
  const [, opened] = /id="opened"[^>]*>(.*?)<\/script>/s.exec(await (await fetch(address)).text())!;
  expect(address).toMatch(/^http:\/\/127\.0\.0\.1:/);
  expect(JSON.parse(opened).project).toEqual({
    text: smallStudy(),
    files: { 'sam.csv': btoa(smallSam) },
  });
  for (const path of ['/other.csv', '/../../package.json', '/%2e%2e/main.d.ts', '/%']) {
    expect(await statusOf(address, { path })).toBe(404);
  }
  expect(await statusOf(address, { method: 'POST' })).toBe(405);
  expect(await statusOf(address, { headers: { host: 'elsewhere.invalid' } })).toBe(403);

  const taken = econblocks('studio', '--port', new URL(address).port);
  expect([taken.status, taken.stderr]).toEqual([2, expect.stringContaining('is in use')]);
  expect(econblocks('studio', 'absent.yaml').status).toBe(2);
  expect(econblocks('studio', 'study.yaml', '--out', 'site').status).toBe(0);
  expect(readFileSync(join(folder, 'site/index.html'), 'utf8')).toContain(opened);
  expect(readdirSync(join(folder, 'site'))).toContain('worker.js');
});

describeInBrowser('the studio with text from others', (newVisit) => {
  test('shows markup in a name as text, and lets only the worker generate code', async () => {
    const study = smallStudy(`scenarios:\n  "${markup}": { use: public-consumption }`);
    const { folder } = workspace({
      'study.yaml': study.replace('[A, B]', `["${markup}", B]`),
      'sam.csv': smallSam.replaceAll('A', markup),
    });
    const { page, faults } = await newVisit();
    const { click, download, row } = userOf(page);
    await page.goto(await served(folder, 'study.yaml'));
    await click('Data');
    await page.locator('svg title', { hasText: markup }).first().waitFor({ state: 'attached' });
    await click('Results', 'Industries');
    await page.getByRole('heading', { name: markup }).waitFor();
    expect(await row(`${markup} %`)).toHaveLength(1);
    await click(/explain <\/script>/);
    expect(await page.getByRole('dialog').textContent()).toContain(markup);
    expect(await page.locator('img').count()).toBe(0);
    await click('Close', 'Keep');
    expect(String(await download(/^report.html/))).not.toContain('<img');
    expect(faults).toEqual([]);

    // A string for a timer is generated code, which the page's policy governs even when a test sets it.
    await page.evaluate("setTimeout('document.title = 1')");
    await expect.poll(() => faults.join()).toContain("'unsafe-eval'");
    const fetched = () =>
      fetch('main.js').then(
        () => 'sent',
        () => 'refused',
      );
    expect(await page.evaluate(fetched)).toBe('refused');
    expect(await page.workers()[0].evaluate(fetched)).toBe('refused');
  }, 600_000);

  test("runs the served study's plugin, with a form for it, and never a link's", async () => {
    const plugin = readFileSync(join(root, 'examples/indexed-wages.ts'), 'utf8');
    const text = smallStudy(
      'plugins: [./wages.ts]\nblocks: { wages: indexed-wages }\nscenarios: { more: { use: public-consumption } }',
    ).replace('textbook', 'luxgem\nyears: 1');
    const { folder } = workspace({
      'study.yaml': text,
      'sam.csv': smallSam,
      'wages.ts': "export * from './inner.js';",
      'inner.ts': plugin,
    });
    const { page, faults } = await newVisit();
    const { click, field, row } = userOf(page);
    await page.goto(await served(folder, 'study.yaml'));
    await click(/^Wages indexed-wages/);
    await page
      .getByRole('article', { name: 'indexed-wages' })
      .getByText(/^Options/)
      .click();
    expect(await field('passThrough').getAttribute('placeholder')).toBe('1');
    await click('Results');
    expect((await row('Public consumption %'))[0]).toBeGreaterThan(0);

    const files = { 'sam.csv': btoa(smallSam), 'other.js': btoa('console.error("it ran")') };
    await page.goto(linkTo({ text: text.replace('wages.ts', 'other.js'), files }, page.url()));
    await page.getByText('the studio loads none from a link').waitFor();
    expect(faults).toEqual([]);
  }, 600_000);
});
