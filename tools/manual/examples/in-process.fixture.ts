// Most of a short command's time goes on starting Node and warming it up. This spares the tests that.
import { isFailure } from '@econblocks/core';
import { vi } from 'vitest';
import { program } from '../../../apps/cli/src/program.js';

/** `sweep` and `new` look for built files. */
const plainCommand = /^econblocks (?!sweep|new)([\w ./,=-]+?)(?: +# (?:exits with (\d)|.*))?$/;

export const needsNoShell = (line: string): boolean => plainCommand.test(line);

async function statusOf(words: readonly string[]): Promise<number> {
  try {
    await program().parseAsync(words, { from: 'user' });
    return 0;
  } catch (error) {
    if (!isFailure(error)) throw error;
    console.error(error.message);
    return error.failure === 'input' ? 2 : 3;
  }
}

/** Gives all that the command prints. Throws unless it ends as the line says. */
export async function runInProcess(line: string, folder: string): Promise<string> {
  const [, words, expected = '0'] = plainCommand.exec(line) ?? [];
  let printed = '';
  const keep = (text: unknown): boolean => Boolean((printed += String(text)));
  const spies = [
    vi.spyOn(console, 'log').mockImplementation((text) => keep(`${text}\n`)),
    vi.spyOn(console, 'error').mockImplementation((text) => keep(`${text}\n`)),
    vi.spyOn(process.stdout, 'write').mockImplementation(keep),
  ];
  const before = process.cwd();
  process.chdir(folder);
  try {
    const status = await statusOf(words.split(/ +/));
    if (status !== Number(expected)) throw new Error(`This failed:\n${line}\n\n${printed}`);
    return printed;
  } finally {
    process.chdir(before);
    for (const spy of spies) spy.mockRestore();
  }
}
