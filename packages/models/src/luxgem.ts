import type { Recipe } from '@econblocks/core';
import { climateBlocks } from './climate.js';
import * as parameters from './luxgem-parameters.js';

export const luxgem: Recipe = {
  name: 'luxgem',
  description:
    "A first version of STATEC's Luxgem (Adam et al., 2010): a recursive-dynamic CGE model. " +
    'It lacks commuters, elastic labour supply, saving that responds to returns, unemployment ' +
    'benefits, fixed product mixes, corporate tax in the cost of capital, and its own tax bases.',
  years: 30,
  economy: { interestFeedback: parameters.interestFeedback },
  blocks: {
    technology: { use: 'nested-ces', nests: parameters.nests, elasticity: parameters.substitution },
    pricing: 'zero-profit',
    capital: 'dixon-rimmer',
    saving: 'fixed-rate',
    demand: { use: 'les', incomeElasticity: parameters.incomeElasticity },
    imports: { use: 'armington', elasticity: parameters.importElasticity },
    exports: {
      use: 'cet',
      elasticity: parameters.exportElasticity,
      demandElasticity: parameters.exportDemandElasticity,
    },
    margins: 'fixed-margins',
    labourSupply: 'fixed',
    wages: 'wage-curve',
    productTaxes: 'advanced',
    government: 'single',
    closure: { use: 'investment-driven', numeraire: 'gdpDeflator' },
    ...climateBlocks,
  },
};
