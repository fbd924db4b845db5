import { defineBlock } from '@econblocks/core';

export const indexedWages = defineBlock({
  name: 'indexed-wages',
  slot: 'wages',
  summary: 'Wages follow consumer prices and productivity, whatever the unemployment.',
  parameters: {
    passThrough: {
      meaning: "share of this year's prices in the index; the rest is last year's",
      default: 1,
      min: 0,
      max: 1,
      origin: 'assumed',
      source: 'indexation without delay',
    },
  },
  equations: {
    'wage[l]': `index(wage[l]) = index(productivity)
      * index(cpi) ^ passThrough * index(lag(cpi)) ^ (1 - passThrough)`,
  },
});
