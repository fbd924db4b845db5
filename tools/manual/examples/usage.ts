import type { Command } from 'commander';
import { program } from '../../../apps/cli/src/program.js';
import { readPage } from '../pages.js';

const econblocks = program();
const { scripts } = JSON.parse(readPage('package.json')) as { scripts: Record<string, string> };

function unknownWords(command: Command, words: readonly string[]): string[] {
  const [first, ...rest] = words;
  if (command.commands.length > 0 && /^[a-z]/.test(first ?? '')) {
    const named = command.commands.find((one) => one.name() === first);
    return named ? unknownWords(named, rest) : [first];
  }
  const flags = command
    .createHelp()
    .visibleOptions(command)
    .map(({ long }) => long);
  return words.filter((word) => word.startsWith('--') && !flags.includes(word));
}

/** The commands, options and npm scripts that a line names, and that do not exist. */
export function unknownNamesIn(line: string): string[] {
  const [tool, ...words] = line
    .replace(/ #.*/, '')
    .trim()
    .split(/[\s[\]]+/);
  if (tool === 'econblocks') return unknownWords(econblocks, words);
  const isMissing = tool === 'npm' && words[0] === 'run' && !Object.hasOwn(scripts, words[1]);
  return isMissing ? [words[1]] : [];
}
