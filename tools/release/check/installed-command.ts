import { deepEqual, equal, ok } from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { launchChromium } from '../../chromium.js';
import type { Project } from './project.js';

async function checkStudio(project: Project): Promise<void> {
  const browser = await launchChromium();
  const server = spawn(project.command, ['studio', 'usual.json', '--port', '0', '--no-open'], {
    cwd: project.cwd,
    env: project.env,
  });
  try {
    const address = await new Promise<string>((resolve, reject) => {
      let errors = '';
      server.stderr.on('data', (text) => (errors += text));
      server.stdout.on('data', (text) => resolve(/http\S+/.exec(String(text))?.[0] ?? ''));
      server.on('exit', () => reject(new Error(`The studio stopped:\n${errors}`)));
    });
    const page = await browser.newPage();
    page.setDefaultTimeout(180_000);
    await page.goto(address);
    await page.getByRole('button', { name: 'Results', exact: true }).click();
    const header = page.getByRole('rowheader', { name: 'CO2 emissions %', exact: true });
    const row = await page.getByRole('row').filter({ has: header }).first().innerText();
    const shown = Number(row.match(/[-+]?\d+\.\d+/g)?.at(-1));
    const lines = project.read('usual/summary.csv').split('\n');
    const solved = Number(
      lines.findLast((line) => line.startsWith('tax,emissions,'))?.split(',')[5],
    );
    ok(Math.abs(shown - solved) < 0.01, `The studio shows ${shown}, and the command ${solved}.`);
  } finally {
    server.kill();
    await browser.close();
  }
}

function sweepIn(project: Project): string {
  const sweep = { method: 'grid', vary: { 'blocks.productTaxes': ['advanced', 'basic'] } };
  project.write('sweep.json', JSON.stringify({ ...JSON.parse(project.read('usual.json')), sweep }));
  project.econblocks('sweep', 'sweep.json', '--workers', '1', '--out', 'swept');
  return project.read('swept/draws.csv');
}

/** The installed command gives the checkout's digits and versions, in threads and in the studio too. */
export async function checkCommand(project: Project, checkout: Project): Promise<void> {
  deepEqual(project.runStudy('usual'), checkout.runStudy('usual'));
  equal(project.econblocks('list', 'datasets'), checkout.econblocks('list', 'datasets'));
  equal(sweepIn(project), sweepIn(checkout));
  await checkStudio(project);
}
