import {
  climateOf,
  reportPage,
  resultsCsv,
  sinceReform,
  summaryCsv,
  type Solved,
} from '@econblocks/study';
import type { Project } from '../project.js';
import { solvedOf } from './runs.js';

function shown(solved: Solved): Parameters<typeof reportPage> {
  const since = sinceReform(solved, climateOf(solved));
  return [since.solved, since.climate];
}

/** The files of `econblocks run`, by the same names. */
const writers = {
  'summary.csv': summaryCsv,
  'results.csv': (solved: Solved) => resultsCsv(solved, false),
  'report.html': (solved: Solved) => reportPage(...shown(solved)),
};

export type Download = keyof typeof writers;

export async function download(asked: {
  project: Project;
  file: Download;
}): Promise<string | Uint8Array> {
  return writers[asked.file](await solvedOf(asked));
}
