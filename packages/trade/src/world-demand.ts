import { defineBlock } from '@econblocks/core';
import { demandElasticity, worldDemand as demand } from './export-demand.js';

export const worldDemand = defineBlock({
  name: 'world-demand',
  slot: 'exports',
  summary: 'Producers charge one price at home and abroad, and the world buys less as it rises.',
  limits: ['Exports adjust within the year.'],
  parameters: { 'demandElasticity[p]': demandElasticity },
  variables: { 'worldDemand[p]': demand },
  equations: {
    'production[p]': 'production[p] = homeSales[p] + sum(x: purchases[p, x])',
    'homePrice[p]': 'homePrice[p] = productPrice[p]',
    'basicPrice[p, x]': 'basicPrice[p, x] = productPrice[p]',
    'purchases[p, x]': {
      source: 'Adam et al. (2010), (90)',
      holds: `purchases[p, x] = worldDemand[p]
        * index(exchangeRate * worldPrice[p] / purchaserPrice[p, x]) ^ demandElasticity[p]`,
    },
  },
});
