import { inputError } from '@econblocks/core';
import { formatSam } from '@econblocks/sam';
import { printWarnings } from '../output/terminal.js';
import { solve } from '../solve.js';
import { prepare, type StudyFlags } from '../study/prepare.js';

export async function sam(
  file: string | undefined,
  flags: StudyFlags & { year?: string },
): Promise<void> {
  const { scenario = ['baseline'] } = flags;
  if (scenario.length > 1) throw inputError('--scenario: a SAM shows one scenario.', 'Name one.');
  const prepared = await prepare(file, { ...flags, scenario });
  const { study, dataset } = prepared;
  const last = dataset.year + study.years;
  const year = flags.year === undefined ? last : Number(flags.year);
  if (!Number.isInteger(year) || year < dataset.year || year > last) {
    throw inputError(
      `--year: the run has no year ${flags.year}.`,
      `Choose one from ${dataset.year} to ${last}.`,
    );
  }
  const solved = solve({ ...prepared, study: { ...study, years: year - dataset.year } });
  process.stdout.write(formatSam((solved.solutions[0] ?? solved.baseline).sam(year)));
  printWarnings(solved);
}
