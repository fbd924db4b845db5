import { doesNotMatch, equal, match } from 'node:assert/strict';
import type { Project } from './project.js';

const example = 'examples/few-packages.mjs';
const blocks = ['production', 'macro', 'households', 'trade', 'labour', 'public-finance'];

export function checkFewPackages(project: Project, checkout: Project): void {
  project.npm('install', ...['core', 'economy', ...blocks].map((name) => `@econblocks/${name}`));
  doesNotMatch(
    project.npm('ls', '--all', '--parseable'),
    /\/(@econblocks\/(cli|studio|study|models|energy)|ioredis|bullmq)$/m,
  );
  project.write('model.mjs', checkout.read(example));
  const answer = project.node('model.mjs');
  match(answer, /^GDP changes by 0\.\d+%/);
  equal(answer, checkout.node(example));
}
