import { type Command, InvalidArgumentError, Option } from 'commander';
import { lazily } from './lazily.js';

function numberFrom(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^[\d.]+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a number from ${least} to ${most}.`);
  };
}

function withImportOptions(command: Command): Command {
  return command
    .option(
      '--aggregate <name|file>',
      'a10, a21, a bundled mapping or your own; by default, full detail',
    )
    .option('--ameco <folder>', "AMECO's chapters, for the sector accounts and jobs")
    .option('--assumptions <file>', 'your own assumptions.yaml');
}

export function addImportCommands(data: Command, calendarYear: (text: string) => number): void {
  withImportOptions(data.command('import'))
    .description("turn publishers' files into a dataset")
    .argument(
      '<files...>',
      'a table of Eurostat or WIOD, or a workbook; also AMECO and air emission accounts',
    )
    .requiredOption('--out <folder>', 'where the dataset goes')
    .option('--country <code>', "two letters or three; by default, the file's")
    .option('--year <year>', 'by default, the last', calendarYear)
    .option(
      '--no-split-fuels',
      "for Belgium's workbook: keep the products as published, with no energy or CO2",
    )
    .option('--satellites <folder>', "for Belgium's workbook: files of employment and emissions")
    .action(lazily(() => import('./commands/data-import.js'), 'importData'));
  withImportOptions(data.command('fetch'))
    .description("download a country's tables from Eurostat, and turn them into a dataset")
    .argument('<country>', 'two letters or three')
    .requiredOption('--year <year>', 'the year of the tables', calendarYear)
    .option('--out <folder>', 'where the dataset goes; by default, COUNTRY-YEAR')
    .option('--supply-use', 'take the supply and use tables, even if there is a symmetric one')
    .option('--no-emissions', 'leave out the air emission accounts')
    .addOption(
      new Option('--service <url>', "by default, Eurostat's").env('ECONBLOCKS_EUROSTAT_URL'),
    )
    .addOption(
      new Option('--cache <folder>', 'by default, ~/.cache/econblocks').env('ECONBLOCKS_CACHE'),
    )
    .option('--refresh', 'download again what the cache holds')
    .option('--timeout <seconds>', 'for each answer; by default, 60', numberFrom(0.01, 3600))
    .option(
      '--retries <count>',
      'after a timeout or a busy service; by default, 3',
      numberFrom(0, 10),
    )
    .action(lazily(() => import('./commands/data-import.js'), 'fetchData'));
}
