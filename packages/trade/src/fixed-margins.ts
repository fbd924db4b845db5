import { defineBlock } from '@econblocks/core';

export const fixedMargins = defineBlock({
  name: 'fixed-margins',
  slot: 'margins',
  summary: 'Each unit bought needs a fixed volume of trade and transport services.',
  limits: ['A type of margin is one fixed bundle of services, whatever product it carries.'],
  parameters: {
    'marginRate[m, p, u]': {
      meaning: 'volume of the margin on one unit',
      base: 'data.margins[m, p, u] / purchases[p, u]',
    },
  },
  variables: {
    'marginVolume[m]': { meaning: 'volume of a margin', kind: 'volume' },
    'marginPrice[m]': { meaning: 'price of a margin', kind: 'price' },
  },
  equations: {
    'marginVolume[m]': {
      source: 'Adam et al. (2010), (112)',
      holds: 'marginVolume[m] = sum(p, u: marginRate[m, p, u] * purchases[p, u])',
    },
    'marginPrice[m]':
      'marginPrice[m] = sum(p: base(purchases[p, m]) * purchaserPrice[p, m]) / base(spending[m])',
    'purchases[p, m]': 'index(purchases[p, m]) = index(marginVolume[m])',
  },
  adds: { 'marginCost[p, u]': 'sum(m: marginRate[m, p, u] * marginPrice[m])' },
  flows: [
    {
      meaning: 'margins',
      for: 'm, p',
      payer: 'product[p]',
      payee: 'agent[m]',
      amount: 'marginPrice[m] * sum(u: marginRate[m, p, u] * purchases[p, u])',
    },
  ],
});
