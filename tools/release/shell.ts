import { spawnSync } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export type Environment = Record<string, string | undefined>;

export interface Place {
  readonly cwd: string;
  readonly env?: Environment;
}

/** Runs a program and returns its standard output. If it fails, the error holds all that it said. */
export function run(place: Place, program: string, ...args: string[]): string {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    ...place,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (status === 0) return stdout;
  const command = [program, ...args].join(' ');
  throw new Error(`${command} failed in ${place.cwd}:\n${error?.message ?? stdout + stderr}`);
}

/** Lends `action` an empty folder outside the repository. */
export async function inScratchFolder<Result>(
  action: (folder: string) => Promise<Result>,
): Promise<Result> {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'econblocks-release-')));
  try {
    return await action(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
