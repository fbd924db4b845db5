// Puts each block in each recipe, runs it on belgium, and writes docs/swaps.md:
//   npm run swap-matrix [-- --fresh]
import { writeFileSync } from 'node:fs';
import { format } from 'prettier';
import { cachedTrial, clearCache } from './swaps/cache.js';
import { faultsIn, rowFor } from './swaps/matrix.js';
import { page } from './swaps/page.js';
import { swaps } from './swaps/trial.js';

if (process.argv.includes('--fresh')) clearCache();
const rows = swaps.map((swap) => {
  const row = rowFor(swap, cachedTrial);
  const statuses = row.cells.map(({ status }) => status).join(', ');
  console.error([`${row.slot}: ${row.block}: ${statuses}`, ...faultsIn(row)].join('\n  FAULT '));
  return row;
});

if (rows.flatMap(faultsIn).length > 0) {
  console.error('docs/swaps.md is unchanged. Repair each fault, or declare a requirement.');
  process.exitCode = 1;
} else {
  const text = await format(page(rows), { parser: 'markdown' });
  writeFileSync(new URL('../docs/swaps.md', import.meta.url), text);
}
