import { readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { inputError } from '@econblocks/core';
import { workbookHeader } from '@econblocks/report';
import { writeFolder } from '@econblocks/sam/node';
import {
  climateCsv,
  climateHeader,
  climateOf,
  distributionCsv,
  distributionHeader,
  reportPage,
  resultsCsv,
  sinceReform,
  solve,
  summaryCsv,
  welfareCsv,
  workbookOf,
} from '@econblocks/study';
import { prepare, type StudyFlags } from '@econblocks/study/node';
import { progressLines } from '../output/progress.js';
import { runRecord } from '../output/record.js';
import {
  print,
  printAssumed,
  printFacts,
  printHeadlines,
  printWarnings,
} from '../output/terminal.js';

/** More lines than this would pass the longest text that Node can hold. */
const mostLines = 5e6;

/** An earlier run's file must not pass for the results of a run that has none. */
export function removeEarlier(file: string, header: string): void {
  const isFile = statSync(file, { throwIfNoEntry: false })?.isFile();
  if (isFile && readFileSync(file, 'utf8').startsWith(header)) rmSync(file);
}

export async function run(
  file: string | undefined,
  flags: StudyFlags & { out: string; all?: boolean; xlsx?: boolean },
): Promise<void> {
  const { out, all = false } = flags;
  const solved = solve(await prepare(file, flags), progressLines());
  const { baseline, solutions } = solved;
  const cells = all ? baseline.variables.flatMap(({ name }) => baseline.series(name)).length : 0;
  if (cells * baseline.years.length * (solutions.length + 1) > mostLines) {
    throw inputError(
      `--all would write more than ${mostLines.toLocaleString('en')} lines.`,
      'Run one --scenario at a time, or fewer --years.',
    );
  }
  const climate = climateOf(solved);
  const shown = sinceReform(solved, climate);
  const distribution = distributionCsv(shown.solved);
  const files = {
    'summary.csv': summaryCsv(solved),
    'results.csv': resultsCsv(solved, all),
    'welfare.csv': welfareCsv(shown.solved),
    ...(climate && { 'climate.csv': climateCsv(climate, baseline.years) }),
    ...(distribution && { 'distribution.csv': distribution }),
    'report.html': reportPage(shown.solved, shown.climate),
    ...(flags.xlsx && { 'results.xlsx': workbookOf(shown.solved, shown.climate) }),
    'run.json': runRecord(solved, out),
  };
  writeFolder(out, files, 'run.json');
  if (!flags.xlsx) removeEarlier(join(out, 'results.xlsx'), workbookHeader);
  if (!climate) removeEarlier(join(out, 'climate.csv'), climateHeader);
  if (!distribution) removeEarlier(join(out, 'distribution.csv'), distributionHeader);
  printFacts(solved);
  printHeadlines(shown.solved, shown.climate);
  printAssumed(solved);
  print('', `Every check passed. The report is ${join(out, 'report.html')}`);
  printWarnings(solved);
}
