import type { Recipe } from '@econblocks/core';
import { assumed } from './provenance.js';

/** The paper prints no values, so the rest are the blocks' own assumptions. */
export const greenmodLabour = {
  jobSearch: 'matching',
  wages: {
    use: 'bargaining',
    bargainingPower: assumed('public services and housing have no profit for workers to claim', {
      'non-market': 0,
      'nace:L': 0,
    }),
  },
} satisfies Recipe['blocks'];
