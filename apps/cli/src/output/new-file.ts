import { writeFileSync } from 'node:fs';
import { inputError } from '@econblocks/core';

/** Never replaces a file. */
export function writeNewFile(file: string, text: string): void {
  try {
    writeFileSync(file, text, { flag: 'wx' });
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'EEXIST') throw inputError(`${file}: this file exists.`, 'Choose another name.');
    throw inputError(
      `${file}: cannot write here (${code}).`,
      'Check the folder and its permissions.',
    );
  }
}
