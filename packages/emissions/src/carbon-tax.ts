import { defineBlock } from '@econblocks/core';

/** What a rate of 1 raises on a kilotonne, in the dataset's unit of money. */
const perKilotonne = '1000 * gdpDeflator / data.currencyUnit';
const onFuel = `carbonTaxRate[u] * ${perKilotonne} * combustionEmissions[p, u]`;
const onProcess = `carbonTaxRate[i] * ${perKilotonne} * processEmissions[i]`;

/** ThreeME version 3, (11.1) and (12.25). */
export const carbonTax = defineBlock({
  name: 'carbon-tax',
  slot: 'carbonTax',
  summary: 'A tax on each tonne of CO2, added to the price of fuel and to the cost of processes.',
  limits: [
    'The rate is in base-year money, and indexed to the GDP deflator.',
    'Government keeps the revenue, unless a swap returns it.',
    'Foreign producers pay nothing, and there is no border adjustment.',
  ],
  needs: { slots: ['emissions'] },
  joins: { taxes: ['carbonTax'] },
  variables: {
    'ownEmissions[u]': { meaning: "the user's CO2, in kilotonnes", kind: 'physical' },
    'carbonTaxRate[u] where ownEmissions[u]': {
      meaning: 'tax on a tonne of CO2, in base-year currency',
      kind: 'charge',
      exponents: { domesticPrices: 0 },
      role: 'exogenous',
      shared: true,
      base: '0',
      worth: `${perKilotonne} * ownEmissions[u]`,
    },
  },
  equations: {
    'ownEmissions[u]':
      'ownEmissions[u] = sum(p: combustionEmissions[p, u]) + sum(i where i is u: processEmissions[i])',
  },
  adds: {
    'unitLevy[p, u]': `${onFuel} / purchases[p, u]`,
    'outputLevy[i]': `${onProcess} / output[i]`,
  },
  flows: [
    {
      meaning: 'carbon tax on fuels',
      for: 'p',
      payer: 'product[p]',
      payee: "tax['carbonTax']",
      amount: `sum(u: ${onFuel})`,
    },
    {
      meaning: 'carbon tax on processes',
      for: 'i',
      payer: 'agent[i]',
      payee: "tax['carbonTax']",
      amount: onProcess,
    },
  ],
});
