// Throws large seeded shocks at the four recipes, and counts what becomes of them:
//   npm run stress [-- --draws 500 --first 0 --years 3 --verbose]
import { parseArgs } from 'node:util';
import { stress, type Outcome } from './stress-draws.js';

const { values: flags } = parseArgs({
  options: {
    draws: { type: 'string', default: '500' },
    first: { type: 'string', default: '0' },
    years: { type: 'string', default: '3' },
    verbose: { type: 'boolean', default: false },
  },
});
const [draws, first, years] = [flags.draws, flags.first, flags.years].map(Number);
if (![draws - 1, first, years - 1].every((count) => Number.isInteger(count) && count >= 0)) {
  console.error('--draws and --years take a whole number from 1, and --first one from 0.');
  process.exit(2);
}
const wanted = 0.98;

const counts: Record<string, Record<Outcome, number>> = {};
const numbers = Array.from({ length: draws }, (_, at) => first + at);
for (const { draw, recipe, description, outcome, message } of stress(numbers, years)) {
  for (const row of [recipe, 'all']) {
    counts[row] ??= { solved: 0, bound: 0, diagnosed: 0, crashed: 0 };
    counts[row][outcome]++;
  }
  if (flags.verbose || outcome === 'diagnosed' || outcome === 'crashed') {
    console.error(`Draw ${draw}, ${outcome}: ${recipe}, ${description}\n${message}`);
  }
}
const { all, ...byRecipe } = counts;
console.table({ ...byRecipe, all });
const traced = (all.solved + all.bound) / draws;
console.log(`${(100 * traced).toFixed(1)}% solve, or are traced to a bound.`);
if (traced < wanted || all.crashed > 0) process.exitCode = 1;
