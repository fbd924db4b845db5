import { expect, test } from 'vitest';
import {
  describeInBrowser,
  seriousFaults,
  sidewaysOverflow,
} from '../../../tools/browser.fixture.js';
import { smallSam, smallStudy, workspace } from '../../cli/test/cli.fixture.js';
import { served, userOf } from './studio.fixture.js';

const files = {
  'study.yaml': smallStudy(`scenarios:
  more:
    use: public-consumption
    shocks: [{ variable: worldPrice, at: [A], multiply: { 1: 1.1 } }]`),
  'sam.csv': smallSam,
};

describeInBrowser('the studio for everyone', (newVisit) => {
  test('has no serious fault and fits the window, wide and narrow, light and dark', async () => {
    const { page } = await newVisit();
    const { click, drop, button } = userOf(page);
    await page.goto(await served(workspace(files).folder, 'study.yaml'));
    const faults: string[] = [];
    async function inspect(view: string) {
      faults.push(
        ...(await seriousFaults(page)).map((fault) => `${view}, wide and light: ${fault}`),
      );
      if (await sidewaysOverflow(page)) faults.push(`${view} overflows a wide window`);
      await page.setViewportSize({ width: 400, height: 800 });
      await page.emulateMedia({ colorScheme: 'dark' });
      const rules = ['color-contrast', 'scrollable-region-focusable'];
      faults.push(
        ...(await seriousFaults(page, rules)).map((fault) => `${view}, narrow and dark: ${fault}`),
      );
      if (await sidewaysOverflow(page)) faults.push(`${view} overflows a narrow window`);
      await page.setViewportSize({ width: 1400, height: 900 });
      await page.emulateMedia({ colorScheme: 'light' });
    }
    await click('Results', 'Pin this model', 'Compose', 'Use advanced', /^Wages/);
    await inspect('Compose');
    for (const view of ['Data', 'Scenario', 'Keep', 'Results', 'Industries', /explain A/]) {
      await click(view);
      await inspect(String(view));
    }
    await click('Close');
    await drop('ours.csv', smallSam.replace(',20,', ',22,'));
    await button('Balance it first').waitFor();
    await inspect('A new SAM');
    expect(faults).toEqual([]);
  }, 600_000);

  test('swaps a block, moves the slider, explains a number and undoes, by keyboard alone', async () => {
    const { page } = await newVisit();
    const { button, field, row, settled } = userOf(page);
    await page.goto(await served(workspace(files).folder, 'study.yaml'));
    const hasFocus = (element: Element) => element === document.activeElement;
    async function reach(target: ReturnType<typeof button>, key: string) {
      await target.waitFor();
      await target.evaluate((element) => Object.assign(window, { sought: element }));
      for (let tabs = 0; tabs < 120; tabs++) {
        if (await page.evaluate('document.activeElement === sought')) break;
        await page.keyboard.press('Tab');
      }
      expect(await target.evaluate(hasFocus)).toBe(true);
      await page.keyboard.press(key);
      await settled();
    }
    await reach(button(/^Product taxes/), 'Enter');
    await reach(button('Use advanced'), 'Space');
    await button(/^Product taxes advanced/).waitFor();
    await reach(button('Scenario'), 'Enter');
    const before = await row('Investment %');
    await reach(page.getByRole('slider'), 'End');
    expect(await field('Size').inputValue()).toBe('3');
    expect(await row('Investment %')).not.toEqual(before);
    await reach(button(/explain GDP/), 'Enter');
    await page.getByRole('dialog').waitFor();
    await page.keyboard.press('Escape');
    expect(await button(/explain GDP/).evaluate(hasFocus)).toBe(true);
    await page.keyboard.press('Control+z');
    expect(await row('Investment %')).toEqual(before);
  }, 600_000);
});
