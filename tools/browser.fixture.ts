import axe from 'axe-core';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, describe, onTestFinished } from 'vitest';
import { chromiumPath, launchChromium } from './chromium.js';

export interface Visit {
  readonly page: Page;
  /** The address of everything that the page and its workers asked for. */
  readonly requests: string[];
  /** Uncaught errors, dialogs, and errors in the console, such as a breach of the page's policy. */
  readonly faults: string[];
}

/** A blank page in a fresh profile, closed when the test ends. */
export type NewVisit = (options?: BrowserContextOptions) => Promise<Visit>;

async function visit(browser: Browser, options?: BrowserContextOptions): Promise<Visit> {
  const context = await browser.newContext({ viewport: { width: 1400, height: 900 }, ...options });
  onTestFinished(() => context.close());
  context.setDefaultTimeout(60_000);
  const page = await context.newPage();
  const [requests, faults]: string[][] = [[], []];
  context.on('request', (request) => requests.push(request.url()));
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on('dialog', (dialog) => {
    faults.push(`a dialog: ${dialog.message()}`);
    void dialog.dismiss();
  });
  return { page, requests, faults };
}

/** A suite that shares one Chromium. Without one it is skipped, except in CI, where it fails. */
export function describeInBrowser(name: string, suite: (newVisit: NewVisit) => void): void {
  const isSkipped = chromiumPath === undefined && !process.env.CI;
  if (isSkipped) console.warn(`Skipped, as there is no Chromium: ${name}`);
  describe.skipIf(isSkipped)(name, () => {
    let browser: Promise<Browser> | undefined;
    afterAll(async () => (await browser)?.close());
    suite(async (options) => visit(await (browser ??= launchChromium()), options));
  });
}

/** What axe rates serious or critical. With `rules`, it checks only those, which is quicker. */
export async function seriousFaults(page: Page, rules?: string[]): Promise<string[]> {
  if (!(await page.evaluate(() => 'axe' in globalThis))) await page.evaluate(axe.source);
  const options = { resultTypes: ['violations'], ...(rules && { runOnly: rules }) };
  const violations = await page.evaluate<axe.Result[]>(
    `axe.run(${JSON.stringify(options)}).then(({ violations }) => violations)`,
  );
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
}

/** How many pixels wider than the window the page is. */
export function sidewaysOverflow(page: Page): Promise<number> {
  return page.evaluate<number>(
    'document.documentElement.scrollWidth - document.documentElement.clientWidth',
  );
}
