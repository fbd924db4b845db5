import { appendixHtml } from '@econblocks/report/equations';
import {
  appendixOf,
  climateOf,
  reportPage,
  resultsCsv,
  sinceReform,
  summaryCsv,
  workbookOf,
  type Solved,
} from '@econblocks/study';
import type { Project } from '../project.js';
import { solvedOf } from './runs.js';

function shown(solved: Solved): Parameters<typeof workbookOf> {
  const since = sinceReform(solved, climateOf(solved));
  return [since.solved, since.climate];
}

/** The files that the command line writes. */
const writers = {
  'summary.csv': summaryCsv,
  'results.csv': (solved: Solved) => new Blob(resultsCsv(solved, false) as BlobPart[]).text(),
  'report.html': (solved: Solved) => reportPage(...shown(solved)),
  'results.xlsx': (solved: Solved) => workbookOf(...shown(solved)),
  'equations.html': (solved: Solved) => appendixHtml(appendixOf(solved)),
};

export type Download = keyof typeof writers;

export async function download(asked: {
  project: Project;
  file: Download;
}): Promise<string | Uint8Array> {
  return writers[asked.file](await solvedOf(asked));
}
