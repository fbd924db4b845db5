import type { Command } from 'commander';
import { program } from '../../../apps/cli/src/program.js';
import { code, escaped, fenced, paragraphs, table } from '../write-markdown.js';

const leavesOf = (command: Command): Command[] =>
  command.commands.length > 0 ? command.commands.flatMap(leavesOf) : [command];

function commandSection(command: Command): string {
  const help = command.createHelp();
  const usage = help.commandUsage(command);
  const description = command.description();
  return paragraphs(
    `## ${usage.replace(/^econblocks | [[<].*/g, '')}`,
    `${escaped(description[0].toUpperCase() + description.slice(1))}.`,
    fenced(usage),
    table(
      ['Give', 'For'],
      [
        ...command.registeredArguments.map((argument) => [
          code(argument.name()),
          escaped(help.argumentDescription(argument)),
        ]),
        ...command.options.map((option) => [
          code(option.flags),
          `${option.mandatory ? '**Required:** ' : ''}${escaped(help.optionDescription(option))}`,
        ]),
      ],
    ),
  );
}

export const commandReference = (): string =>
  paragraphs(...leavesOf(program()).map(commandSection));
