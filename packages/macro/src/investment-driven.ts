import { defineBlock } from '@econblocks/core';
import { numeraireEquation, numeraireOptions, priceLevel } from './numeraire.js';

export const investmentDriven = defineBlock({
  name: 'investment-driven',
  slot: 'closure',
  summary: 'Firms invest what they wish, and foreign saving and the exchange rate adjust.',
  limits: [
    'Prices are relative to the numeraire, so the model says nothing about inflation.',
    'Nothing limits foreign debt, so a deficit crowds out no investment.',
  ],
  options: numeraireOptions,
  variables: { priceLevel },
  equations: {
    investmentScale: {
      source: 'Adam et al. (2010), (132) and §2.3.12',
      holds: 'investmentScale = 1',
    },
    exchangeRate: numeraireEquation,
  },
});
