import type { Algebra } from '@econblocks/core';

const taxRate = { kind: 'rate', role: 'exogenous' } as const;

/** Factor incomes, direct taxes and transfers. Saving is what each institution has left. */
export const incomes: Algebra = {
  parameters: {
    'labourIncomeShare[s, l]': {
      meaning: "the institution's share of wages",
      base: 'data.labourIncome[s, l] / sum(r in institutions: data.labourIncome[r, l])',
    },
  },
  variables: {
    'incomeTaxRate[h] where always': {
      meaning: "rate of income tax and households' own contributions, on all their receipts",
      ...taxRate,
      base: 'incomeTax[h] / receipts[h]',
      worth: 'receipts[h]',
    },
    'corporateTaxRate[f]': {
      meaning: "rate of tax on firms' gross receipts",
      ...taxRate,
      base: 'incomeTax[f] / receipts[f]',
      worth: 'receipts[f]',
    },
    'incomeTax[s in privateSector] where always': {
      meaning: 'direct tax paid',
      kind: 'value',
      base: 'data.incomeTaxes[s]',
    },
    'transfer[s, payer in institutions]': {
      meaning: 'transfer received, such as benefits or dividends',
      kind: 'value',
      base: 'data.transfers[s, payer]',
    },
    'saving[s] where always': { meaning: 'gross saving', kind: 'value', base: 'data.saving[s]' },
    'disposableIncome[h]': { meaning: 'disposable income', kind: 'value' },
    'consumptionBudget[h]': {
      meaning: 'what the household sets aside for consumption',
      kind: 'value',
      base: 'spending[h]',
    },
    'equivalentSpending[h]': {
      meaning: "spending at base-year prices that gives this year's utility",
      kind: 'volume',
      base: 'spending[h]',
    },
  },
  equations: {
    'incomeTax[h]': 'incomeTax[h] = incomeTaxRate[h] * receipts[h]',
    'incomeTax[f]': 'incomeTax[f] = corporateTaxRate[f] * receipts[f]',
    'transfer[s, payer in privateSector]':
      'index(transfer[s, payer]) = index(receipts[payer] - incomeTax[payer])',
    'transfer[s, w]': 'index(transfer[s, w]) = index(exchangeRate * worldPriceLevel)',
    'saving[s]': 'payments[s] = receipts[s]',
    'disposableIncome[h]': 'disposableIncome[h] = spending[h] + saving[h]',
  },
  flows: [
    {
      meaning: 'wages from abroad',
      for: 'l, w',
      payer: 'agent[w]',
      payee: 'labour[l]',
      amount:
        'data.wagesFromAbroad[l] * path(population * productivity) * exchangeRate * worldPriceLevel',
    },
    {
      meaning: 'capital income from abroad',
      for: 'w',
      payer: 'agent[w]',
      payee: 'capital',
      amount:
        'data.capitalFromAbroad * path(population * productivity) * exchangeRate * worldPriceLevel',
    },
    {
      meaning: 'wages received',
      for: 's, l',
      payer: 'labour[l]',
      payee: 'agent[s]',
      amount: 'labourIncomeShare[s, l] * labourIncome[l]',
    },
    {
      meaning: 'surplus received',
      for: 's',
      payer: 'capital',
      payee: 'agent[s]',
      amount: 'data.capitalIncomeShare[s] * capitalIncome',
    },
    {
      meaning: 'direct taxes',
      for: 's in privateSector',
      payer: 'agent[s]',
      payee: "tax['incomeTaxes']",
      amount: 'incomeTax[s]',
    },
    {
      meaning: 'transfers',
      for: 's, payer in institutions',
      payer: 'agent[payer]',
      payee: 'agent[s]',
      amount: 'transfer[s, payer]',
    },
    { meaning: 'saving', for: 's', payer: 'agent[s]', payee: 'saving', amount: 'saving[s]' },
  ],
  checks: [
    {
      for: 'h',
      holds: 'spending[h] = consumptionBudget[h]',
      otherwise: "The demand block's purchases do not add up to the budget.",
    },
  ],
};
