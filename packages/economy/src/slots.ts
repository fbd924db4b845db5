import type { Slot } from '@econblocks/core';

export const slots: readonly Slot[] = [
  {
    name: 'technology',
    decides: "industries' inputs and costs",
    determines: [
      'purchases',
      'employment',
      'capitalDemand',
      'marginalCost',
      'averageCost',
      'inputEfficiency',
    ],
    splitBy: 'industries',
  },
  {
    name: 'pricing',
    decides: 'producer prices',
    determines: ['outputPrice', 'pureProfit'],
    splitBy: 'industries',
  },
  {
    name: 'capital',
    decides: 'capital and desired investment',
    determines: ['rental', 'capitalStock', 'desiredInvestment'],
    splitBy: 'industries',
  },
  { name: 'saving', decides: 'what households spend', determines: ['consumptionBudget'] },
  {
    name: 'demand',
    decides: 'what households buy',
    determines: ['purchases', 'equivalentSpending'],
  },
  {
    name: 'imports',
    decides: 'imports and their prices',
    determines: ['importedUse', 'domesticUse', 'basicPrice', 'importPrice'],
  },
  {
    name: 'exports',
    decides: 'exports and their prices',
    determines: ['purchases', 'basicPrice', 'homePrice', 'production'],
  },
  { name: 'labourSupply', decides: 'the labour force', determines: ['labourForce'] },
  { name: 'wages', decides: 'wages', determines: ['wage'], mayDetermine: ['relativeWage'] },
  { name: 'productTaxes', decides: "purchasers' prices", determines: ['purchaserPrice'] },
  { name: 'government', decides: 'public spending', determines: ['purchases', 'transfer'] },
  {
    name: 'closure',
    decides: 'what balances saving and investment, and the level of prices',
    determines: ['investmentScale', 'exchangeRate'],
  },
  {
    name: 'margins',
    decides: 'trade and transport margins',
    determines: ['purchases'],
    optional: true,
  },
  {
    name: 'monetaryRule',
    decides: 'the rate of interest',
    determines: ['interestRate'],
    optional: true,
  },
  { name: 'fiscalRule', decides: 'how taxes respond to debt', determines: [], optional: true },
  { name: 'propertyIncome', decides: 'when profits are paid out', determines: [], optional: true },
  {
    name: 'energyBalance',
    decides: 'energy in physical units',
    determines: ['energyUse', 'energySupply'],
    optional: true,
  },
  {
    name: 'emissions',
    decides: 'emissions',
    determines: ['emitted', 'emissions'],
    optional: true,
  },
  { name: 'carbonTax', decides: 'the tax on carbon', determines: [], optional: true },
  {
    name: 'ets',
    decides: 'the market for emission permits',
    determines: ['permitPrice'],
    optional: true,
  },
  {
    name: 'borderAdjustment',
    decides: 'the charge on imported carbon',
    determines: [],
    optional: true,
  },
  { name: 'recycling', decides: 'where carbon revenue goes', determines: [], optional: true },
];
