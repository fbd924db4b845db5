import { defineBlock } from '@econblocks/core';
import { productTaxFlows } from './product-tax-flows.js';

export const advancedTaxes = defineBlock({
  name: 'advanced',
  slot: 'productTaxes',
  summary:
    'Each tax has its own base: VAT falls on the price with other taxes, margins and levies.',
  limits: [
    'VAT also falls on a carbon tax, as on any excise; (12.19) leaves it out of the base.',
    'Excises are a rate on the basic price, as in (12.11), so they rise with the price of fuel.',
    'Subsidies are an amount for each unit, indexed to consumer prices.',
    'Every user pays the VAT that it cannot deduct; in the paper only households do.',
  ],
  equations: {
    'purchaserPrice[p, u]': {
      source: 'ThreeME version 3, (12.7), (12.11), (12.15), (12.19) and (12.27)',
      holds: `purchaserPrice[p, u] = (1 + vatRate[p, u]) * (
        basicPrice[p, u] * (1 + productTaxRate[p, u]) - subsidyRate[p, u] * cpi
        + marginCost[p, u] + unitLevy[p, u])`,
    },
  },
  flows: productTaxFlows({
    vat: 'vatRate[p, u] / (1 + vatRate[p, u]) * purchaserPrice[p, u]',
    productTaxes: 'productTaxRate[p, u] * basicPrice[p, u]',
    productSubsidies: '-subsidyRate[p, u] * cpi',
  }),
});
