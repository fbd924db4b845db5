import type { Recipe } from '@econblocks/core';

const published = (value: unknown): unknown => ({
  value,
  origin: 'published',
  source: 'Hosoe, Gasawa and Hashimoto (2010), the standard CGE model',
});

export const textbook: Recipe = {
  name: 'textbook',
  description: 'The one-period standard CGE model of Hosoe, Gasawa and Hashimoto (2010).',
  years: 1,
  economy: {
    populationGrowth: published(0),
    productivityGrowth: published(0),
    trendInflation: published(0),
    worldInflation: published(0),
    fallbackInterestRate: published(0),
    investmentElasticity: published(1),
  },
  blocks: {
    technology: { use: 'nested-ces', elasticity: published({ output: 0, valueAdded: 1 }) },
    pricing: 'zero-profit',
    capital: { use: 'mobile', accumulates: false },
    saving: { use: 'fixed-rate', shareOf: 'grossIncome' },
    demand: { use: 'les', frisch: published(-1), incomeElasticity: published(1) },
    imports: { use: 'armington', elasticity: published(2) },
    exports: { use: 'cet', elasticity: published(2), priceTaker: true },
    margins: 'fixed-margins',
    labourSupply: 'fixed',
    wages: 'full-employment',
    productTaxes: 'basic',
    government: { use: 'single', purchasesFollow: 'revenue', elasticity: published(1) },
    closure: { use: 'savings-driven', numeraire: 'wage' },
  },
};
