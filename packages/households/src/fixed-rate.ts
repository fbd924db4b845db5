import { defineBlock } from '@econblocks/core';

export const fixedRate = defineBlock({
  name: 'fixed-rate',
  slot: 'saving',
  summary: 'Households save a fixed share of their disposable income.',
  limits: ['Saving responds to neither interest, wealth nor expected income.'],
  variables: {
    'savingRate[h] where consumptionBudget[h]': {
      meaning: 'share of disposable income that is saved',
      kind: 'rate',
      role: 'exogenous',
      calibratedTo: 'consumptionBudget',
      worth: 'disposableIncome[h]',
    },
  },
  equations: {
    'consumptionBudget[h]': 'consumptionBudget[h] = (1 - savingRate[h]) * disposableIncome[h]',
  },
});
