import { defineBlock } from '@econblocks/core';
import { z } from 'zod';

export const singleGovernment = defineBlock({
  name: 'single',
  slot: 'government',
  summary:
    'One government collects every tax, buys products and pays transfers. Its balance adjusts.',
  limits: [
    'Benefits follow consumer prices and trend growth, not unemployment or, as in (72), total spending.',
    'No rule steers the debt; a swap can hold the balance with any tax rate.',
  ],
  options: z.object({
    purchasesFollow: z
      .enum(['plan', 'revenue'])
      .default('plan')
      .describe('whether purchases are a planned volume, or a fixed share of revenue'),
  }),
  parameters: {
    elasticity: {
      meaning: 'elasticity of substitution between the products that government buys',
      default: 0,
      min: 0,
      origin: 'published',
      source: 'Adam et al. (2010), (63): fixed proportions',
    },
    levels: { meaning: 'number of governments', base: 'sum(g: 1)' },
  },
  variables: {
    'publicConsumption[g]': {
      meaning: 'planned volume of public consumption',
      kind: 'volume',
      role: 'exogenous',
      shared: true,
      base: 'realSpending[g]',
      worth: 'basketPrice[g]',
    },
    'publicTransfer[s, g]': {
      meaning: 'transfers by government, at base-year prices',
      kind: 'volume',
      role: 'exogenous',
      shared: true,
      base: 'transfer[s, g]',
      worth: 'if(s in worlds, exchangeRate * worldPriceLevel, cpi)',
    },
    'basketPrice[g] where spending[g]': {
      meaning: 'price of public consumption',
      kind: 'price',
      base: '1',
    },
  },
  equations: {
    'basketPrice[g]': `index(basketPrice[g]) = ces(elasticity,
      input(p: base(purchaserPrice[p, g] * purchases[p, g]), index(purchaserPrice[p, g])))`,
    'purchases[p, g]': {
      source: 'Adam et al. (2010), (63)',
      holds: `index(purchases[p, g]) = index(publicConsumption[g])
        * if(purchasesFollow is 'revenue', index(receipts[g] / basketPrice[g]), 1)
        * index(basketPrice[g] / purchaserPrice[p, g]) ^ elasticity`,
    },
    'transfer[s, g]': {
      source: 'Adam et al. (2010), (70) and (71)',
      holds:
        'transfer[s, g] = publicTransfer[s, g] * if(s in worlds, exchangeRate * worldPriceLevel, cpi)',
    },
  },
  flows: [
    {
      meaning: 'tax revenue',
      for: 't, g',
      payer: 'tax[t]',
      payee: 'agent[g]',
      amount: 'taxRevenue[t]',
      internal: true,
    },
  ],
  assumes: [
    { holds: 'levels = 1', otherwise: "Merge the government's accounts into one." },
    {
      for: 'p, g where elasticity',
      holds: 'data.purchases[p, g] >= 0',
      otherwise: 'A negative purchase would be a negative share. Set `elasticity` to 0.',
    },
  ],
});
