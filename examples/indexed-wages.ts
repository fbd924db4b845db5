import { defineBlock } from '@econblocks/core';

export const indexedWages = defineBlock({
  name: 'indexed-wages',
  slot: 'wages',
  summary: 'Wages follow consumer prices with a delay, productivity and unemployment.',
  parameters: {
    passThrough: {
      meaning: "share of this year's prices in the index; the rest is last year's",
      default: 1,
      min: 0,
      max: 1,
      origin: 'assumed',
      source: 'indexation without delay',
    },
    unemploymentEffect: {
      meaning: 'elasticity of the real wage to the unemployment rate',
      default: 0,
      max: 0,
      origin: 'assumed',
      source: 'rigid real wages',
    },
  },
  equations: {
    'wage[l]': `index(wage[l]) = index(productivity) * index(unemploymentRate[l]) ^ unemploymentEffect
      * index(cpi) ^ passThrough * index(lag(cpi)) ^ (1 - passThrough)`,
  },
});
