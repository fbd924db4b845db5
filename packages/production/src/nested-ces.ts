import { defineBlock } from '@econblocks/core';
import { z } from 'zod';
import { nestStructure } from './nest-tree.js';

/** An input's demand in `nest`, given its price in index form. */
const demand = (nest: string, price: string): string =>
  `index(nestVolume[${nest}, i]) * (index(nestPrice[${nest}, i]) / ${price}) ^ elasticity[${nest}, i]`;

const source = 'Adam et al. (2010), (1)–(31), in calibrated-share form';

export const nestedCes = defineBlock({
  name: 'nested-ces',
  slot: 'technology',
  summary: 'Industries minimise cost over any declared tree of CES nests, with constant returns.',
  limits: [
    'Inputs adjust within the year, in old plants as in new ones.',
    'Technical progress augments labour only.',
  ],
  options: z.object({
    nests: z
      .record(z.string(), z.array(z.string()).min(1))
      .default({ output: ['otherProducts', 'valueAdded'], valueAdded: ['capital', 'labour'] })
      .describe('the inputs of each nest: nests, capital, labour, products, tags or otherProducts'),
  }),
  derive: ({ nests }, context) => nestStructure(nests, context),
  indices: { n: 'nests' },
  parameters: {
    'elasticity[n, i]': {
      meaning: "elasticity of substitution between a nest's inputs",
      default: { output: 0, valueAdded: 1 },
      min: 0,
      origin: 'assumed',
      source: 'fixed proportions at the top, and Cobb-Douglas value added',
    },
  },
  variables: {
    'nestVolume[n, i]': {
      meaning: 'volume of a nest, at base-year cost',
      kind: 'volume',
      base: `sum(p: data.productUnder[n, p] * purchaserPrice[p, i] * purchases[p, i])
        + sum(l: data.labourUnder[n, l] * labourCost[l, i] * employment[l, i])
        + data.capitalUnder[n] * capitalCost[i]`,
    },
    'nestPrice[n, i] where nestVolume[n, i]': {
      meaning: 'unit cost of a nest',
      kind: 'price',
      base: '1',
    },
  },
  equations: {
    'nestPrice[n, i]': {
      source,
      holds: `index(nestPrice[n, i]) = ces(elasticity[n, i],
        input(p where nestOfProduct(p) is n:
          base(purchaserPrice[p, i] * purchases[p, i]), index(purchaserPrice[p, i])),
        input(l where nestOfLabour(l) is n:
          base(labourCost[l, i] * employment[l, i]), index(labourCost[l, i] / productivity)),
        input(if(nestOfCapital('capital') is n, capitalCost[i]), index(rental[i])),
        input(c in innerNests where parentOf(c) is n: base(nestVolume[c, i]), index(nestPrice[c, i])))`,
    },
    'nestVolume[n in topNest, i]': 'index(nestVolume[n, i]) = index(output[i])',
    'nestVolume[n in innerNests, i]': {
      source,
      holds: `index(nestVolume[n, i]) = ${demand('parentOf(n)', 'index(nestPrice[n, i])')}`,
    },
    'purchases[p, i]': {
      source,
      holds: `index(purchases[p, i]) = ${demand('nestOfProduct(p)', 'index(purchaserPrice[p, i])')}`,
    },
    'employment[l, i]': {
      source,
      holds: `index(employment[l, i] * productivity) =
        ${demand('nestOfLabour(l)', 'index(labourCost[l, i] / productivity)')}`,
    },
    'capitalDemand[i]': {
      source,
      holds: `index(capitalDemand[i]) = ${demand("nestOfCapital('capital')", 'index(rental[i])')}`,
    },
    'averageCost[i]': 'index(averageCost[i]) = sum(n in topNest: index(nestPrice[n, i]))',

    'marginalCost[i]': 'marginalCost[i] = averageCost[i]',
  },
  assumes: [
    {
      for: 'p, i',
      holds: 'data.purchases[p, i] >= 0',
      otherwise: 'A negative purchase would be a negative cost share. Book it as output instead.',
    },
  ],
});
