import { slotNames, type Recipe } from '@econblocks/core';
import { library } from '@econblocks/models';
import fc from 'fast-check';
import { hosts, swaps, type Lines } from './trial.js';

/** Recipes with `size` lines each, in different slots, drawn from a seed. */
export function sample(seed: number, count: number, size: number): [Recipe, Lines][] {
  // A block of several slots leaves no room for another line in any of them.
  const single = swaps.filter(({ slot, block }) =>
    library.every(
      (entry) =>
        entry.block.name !== block ||
        slotNames(entry.block).length === 1 ||
        !slotNames(entry.block).includes(slot),
    ),
  );
  const draw = fc.uniqueArray(fc.constantFrom(...single.filter(({ block }) => block !== 'none')), {
    selector: ({ slot }) => slot,
    minLength: size,
    maxLength: size,
  });
  return fc
    .sample(draw, { seed, numRuns: count, unbiased: true })
    .map((drawn, at) => [
      hosts[at % hosts.length],
      Object.fromEntries(drawn.map(({ slot, block }) => [slot, block])),
    ]);
}
