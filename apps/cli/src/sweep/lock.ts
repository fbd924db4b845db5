import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { inputError } from '@econblocks/core';

const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

/** A process on another machine cannot be asked, so it counts as running. */
function isRunning(holder: string): boolean {
  const [, id, host] = /^process (\d+) on (.*)$/.exec(holder) ?? [];
  if (id === undefined) return false;
  if (host !== hostname()) return true;
  try {
    return Number(id) !== process.pid && process.kill(Number(id), 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}

/** Keeps a second sweep out of the folder. Returns a way to let go. */
export function lock(folder: string): () => void {
  const file = join(folder, 'sweep.lock');
  for (;;) {
    try {
      writeFileSync(file, `process ${process.pid} on ${hostname()}`, { flag: 'wx' });
      return () => rmSync(file, { force: true });
    } catch (error) {
      if (codeOf(error) !== 'EEXIST') throw error;
    }
    const holder = readFileSync(file, 'utf8');
    if (isRunning(holder)) {
      throw inputError(
        `${folder}: another sweep is writing here (${holder}).`,
        `Wait for it. If it has stopped, delete ${file}.`,
      );
    }
    rmSync(file, { force: true });
  }
}
