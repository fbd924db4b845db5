import { basename } from 'node:path';
import { asBlock, inputError, within, type LibraryEntry } from '@econblocks/core';
import { isPath } from './is-path.js';
import { loadModule } from './load-module.js';

/** Every export, or item of an exported list, that looks like a block. */
export async function loadPlugin(name: string, folder: string): Promise<LibraryEntry[]> {
  const exported = Object.values(await loadModule(name, folder)).flat();
  const blocks = [...new Set(exported)].filter(
    (value) =>
      typeof value === 'object' && value !== null && ('slot' in value || 'equations' in value),
  );
  if (blocks.length === 0) {
    throw inputError(
      `${name}: this exports no block.`,
      'Export an object with a name, a slot and a summary.',
    );
  }
  const source = isPath(name) ? basename(name) : name;
  return blocks.map((block) => ({ block: within(name, () => asBlock(block)), package: source }));
}
