import { defineBlock } from '@econblocks/core';
import { inForeignCurrency } from '@econblocks/economy';
import { numeraireEquation, numeraireOptions, priceLevel } from './numeraire.js';

export const savingsDriven = defineBlock({
  name: 'savings-driven',
  slot: 'closure',
  summary:
    'Private investment takes what is saved. Foreign saving is fixed, and the exchange rate adjusts.',
  limits: [
    'A deficit crowds out private investment one for one.',
    'Net assets are nominal, so the numeraire affects real results unless interestFeedback is 0.',
    'Prices are relative to the numeraire, so the model says nothing about inflation.',
    "Saving equals investment by Walras' law: that equation is checked, not solved.",
  ],
  options: numeraireOptions,
  parameters: {
    trade: { meaning: 'exports plus imports', base: 'totalExports + totalImports' },
    privateInvestment: { meaning: 'private investment', base: 'sum(i: desiredInvestment[i])' },
  },
  variables: {
    priceLevel,
    'foreignSaving where trade': {
      meaning: "the world's lending to the country, in foreign currency",
      kind: 'value',
      exponents: inForeignCurrency,
      role: 'exogenous',
      base: 'sum(w: saving[w])',
      worth: 'exchangeRate',
    },
  },
  equations: {
    investmentScale: numeraireEquation,
    'exchangeRate where trade': {
      source: 'Hosoe, Gasawa and Hashimoto (2010), chapter 6',
      holds: 'sum(w: saving[w]) = exchangeRate * foreignSaving',
    },
    'exchangeRate where not trade': 'index(exchangeRate * worldPriceLevel) = index(cpi)',
  },
  assumes: [
    {
      holds: 'privateInvestment > 0',
      otherwise: 'There is no private investment to adjust. Add an investment account to the SAM.',
    },
  ],
});
