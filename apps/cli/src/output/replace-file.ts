import { mkdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { inputError } from '@econblocks/core';

/** The file appears whole or not at all, and an earlier one survives a failure. */
export function replaceFile(file: string, text: string): void {
  const draft = `${file}.${process.pid}.draft`;
  let drafted = false;
  try {
    // A pipe or a device is written to, never replaced.
    if (statSync(file, { throwIfNoEntry: false })?.isFile() === false) {
      return writeFileSync(file, text);
    }
    mkdirSync(dirname(file), { recursive: true });
    drafted = true;
    writeFileSync(draft, text);
    renameSync(draft, file);
  } catch (error) {
    if (drafted) rmSync(draft, { force: true });
    throw inputError(
      `${file}: cannot write here (${(error as NodeJS.ErrnoException).code}).`,
      'Name a file, and check its folder and permissions.',
    );
  }
}
