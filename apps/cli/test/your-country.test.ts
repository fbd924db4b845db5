import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseSam } from '@econblocks/sam';
import { expect, test } from 'vitest';
import { root, workspace } from './cli.fixture.js';

test('the guide "Your country in ten minutes" works as it is written', () => {
  const guide = readFileSync(join(root, 'docs/your-country.md'), 'utf8');
  const { econblocks, write, numbers } = workspace();
  let last = { stdout: '', stderr: '' };
  const printed = new Map<string, string>();
  for (const [, before, kind, text] of guide.matchAll(/([^]*?)```(\w+)\n([^]*?)```/g)) {
    const lines = text.trim().split('\n');
    if (kind === 'text') for (const line of lines) expect(last.stderr).toContain(line);
    else if (kind !== 'sh') write(/save this[^`]*`([^`]+)`/i.exec(before)![1], text);
    for (const line of kind === 'sh' ? lines : []) {
      const [command, status = '0'] = line.replaceAll("'", '').split(' # exits with ');
      const result = (last = econblocks(...command.split(' ').slice(1)));
      expect(result.status, `${line}\n${result.stderr}`).toBe(Number(status));
      printed.set(command.split(' ')[1], result.stdout);
    }
  }
  expect(numbers('balanced.csv', 'world').slice(0, 3)).toEqual([9, 100, 10]);
  const { accounts, cells } = parseSam(printed.get('sam')!, 'printed');
  const receipts = (account: string) => cells[accounts.indexOf(account)];
  expect(accounts).toHaveLength(10);
  expect(receipts('tariffs').filter((cell) => Math.abs(cell) > 1e-9)).toEqual([]);
  expect(receipts('government')[accounts.indexOf('services')]).toBeGreaterThan(8);
  expect(numbers('dynamic/summary.csv', 'public-consumption,gdp,2025')[0]).toBeGreaterThan(400);
});
