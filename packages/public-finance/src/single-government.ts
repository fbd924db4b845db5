import { defineBlock } from '@econblocks/core';
import { z } from 'zod';

const transferPrice = `if(s in worlds, exchangeRate * worldPriceLevel,
  cpi ^ indexation * plannedPrices ^ (1 - indexation))`;
const outlay = 'payments[g] - netLending[g]';
const joblessShare = 'replacementRate * sum(h where h is s: benefitShare[h, g])';
const lostWages = 'sum(l: wage[l] * unemploymentRate[l] * labourForce[l])';

export const singleGovernment = defineBlock({
  name: 'single',
  slot: 'government',
  summary:
    'One government collects every tax, buys products and pays transfers. Its balance adjusts.',
  limits: [
    'Benefits that follow prices grow with the trend, and ignore shocks to population or productivity.',
    'Benefits that follow spending include other transfers to households, and ignore `indexation`. Spending leaves out subsidies, and includes any shock to benefits, which it so amplifies.',
    'Households share a change in unemployment benefits as they share other benefits.',
    'No rule steers the debt; a swap can hold the balance with any tax rate.',
  ],
  options: z.object({
    benefitsFollow: z
      .enum(['prices', 'spending'])
      .default('prices')
      .describe(
        "whether households' benefits follow prices, or keep their share of public spending",
      ),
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
    indexation: {
      meaning: 'elasticity of transfers to consumer prices; at 0 they keep their nominal path',
      default: 1,
      min: 0,
      max: 1,
      origin: 'published',
      source: 'Adam et al. (2010), (71); ThreeME version 3, (5.5)',
    },
    replacementRate: {
      meaning: 'benefit of one more unemployed person, as a share of the average wage',
      default: 0,
      min: 0,
      origin: 'assumed',
      source: 'benefits do not respond to unemployment',
    },
    'benefitShare[h, g]': {
      meaning: "the household's share of benefits",
      base: 'transfer[h, g] / sum(j in households: transfer[j, g])',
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
      worth: transferPrice,
    },
    plannedPrices: {
      meaning: 'level of prices that transfers follow where they are not indexed',
      kind: 'price',
      role: 'exogenous',
      base: '1',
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
      source: 'Adam et al. (2010), (70)–(72); ThreeME version 3, (5.5)',
      holds: `transfer[s, g] = ${joblessShare} * ${lostWages}
        + (path(publicTransfer[s, g] * ${transferPrice}) - ${joblessShare} * path(${lostWages}))
          * index(if(benefitsFollow is 'spending' and s in households, ${outlay}, ${transferPrice}))
        + (publicTransfer[s, g] - path(publicTransfer[s, g])) * ${transferPrice}`,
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
