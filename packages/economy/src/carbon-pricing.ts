import type { Algebra } from '@econblocks/core';

/** What a price of 1 a tonne, in base-year currency, comes to on a kilotonne in the dataset's money. */
export const perKilotonne = '(1000 * gdpDeflator / data.currencyUnit)';

/** Whether the emissions of gas z from source o by user u can bear a price. */
export const canBePriced = "emitted[z, o, u] and (u in industries or not o is 'process')";

/**
 * The flows of a price on emissions into a tax account, given its formula for a kilotonne by z, o
 * and u. The block must add the same formula to `emissionCharge`.
 */
export function emissionChargeFlows(tax: string, charge: string): NonNullable<Algebra['flows']> {
  const paid = `${charge} * emitted[z, o, u]`;
  const payee = `tax['${tax}']`;
  return [
    {
      meaning: `${tax} on fuels`,
      for: 'p',
      payer: 'product[p]',
      payee,
      amount: `sum(z, o, u where o is p: ${paid})`,
    },
    {
      meaning: `${tax} on processes`,
      for: 'u in industries',
      payer: 'agent[u]',
      payee,
      amount: `sum(z, o where o is 'process': ${paid})`,
    },
  ];
}
