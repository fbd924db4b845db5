import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const command = fileURLToPath(new URL('../../apps/cli/bin/econblocks.cjs', import.meta.url));
const reportsMemory = fileURLToPath(new URL('report-memory.cjs', import.meta.url));

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}

export function secondsOf(action: () => unknown): number {
  const start = performance.now();
  action();
  return (performance.now() - start) / 1000;
}

export const medianSeconds = (action: () => unknown, repeats = 5): number =>
  median(Array.from({ length: repeats }, () => secondsOf(action)));

interface Run {
  readonly seconds: number;
  readonly megabytes: number;
  readonly stdout: string;
}

/** Runs the built command in a process of its own. */
export const econblocks = (...args: string[]): Run => runCommand(command, args);

export function runCommand(script: string, args: readonly string[]): Run {
  const start = performance.now();
  const { status, stdout, stderr, output } = spawnSync(
    process.execPath,
    ['--require', reportsMemory, script, ...args],
    {
      encoding: 'utf8',
      stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
      maxBuffer: 2 ** 28,
    },
  );
  if (status !== 0) throw new Error(`econblocks ${args.join(' ')}\n${stderr}`);
  const seconds = (performance.now() - start) / 1000;
  return { seconds, megabytes: (Number(output[3]) * 1024) / 1e6, stdout };
}

export const rounded = (value: number, digits = 2): string =>
  value.toLocaleString('en', { maximumSignificantDigits: digits });

export function printTable(title: string, rows: readonly Record<string, string>[]): void {
  const header = Object.keys(rows[0] ?? {});
  const lines = [header, header.map(() => '---'), ...rows.map((row) => Object.values(row))];
  console.log(`\n${title}\n\n${lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')}`);
}
