import type { Expanded } from '../calibration/system.js';
import type { PaymentMatrix } from '../data.js';

/** Below this share of the largest flow, a flow is rounding and opens no new account. */
const rounding = 1e-13;

/** The ledger in the dataset's own accounts, followed by any new ones that money passes through. */
export function paymentMatrix({ model, observers }: Expanded, values: Float64Array): PaymentMatrix {
  const names = observers.accounts.map(({ name }) => name);
  const flows = observers.entries.filter(
    ({ payer, payee, internal }) => !(internal && names[payer] === names[payee]),
  );
  const largest = flows.reduce((most, { slot }) => Math.max(most, Math.abs(values[slot])), 0);
  const used = new Set<number>();
  for (const { payer, payee, slot } of flows) {
    if (!(Math.abs(values[slot]) <= rounding * largest)) used.add(payee).add(payer);
  }
  const accounts = [
    ...new Set([...model.data.observed.accounts, ...[...used].map((account) => names[account])]),
  ];
  const positionOf = new Map(accounts.map((account, at) => [account, at]));
  const positions = names.map((name) => positionOf.get(name) ?? -1);
  const cells = accounts.map(() => new Array<number>(accounts.length).fill(0));
  for (const { payer, payee, slot } of flows) {
    if (positions[payee] >= 0 && positions[payer] >= 0)
      cells[positions[payee]][positions[payer]] += values[slot];
  }
  return { accounts, cells };
}

/** Each ledger account's receipts less its payments. */
export function accountGaps({ observers }: Expanded, values: Float64Array): Float64Array {
  const gaps = new Float64Array(observers.accounts.length);
  for (const { payer, payee, slot } of observers.entries) {
    gaps[payee] += values[slot];
    gaps[payer] -= values[slot];
  }
  return gaps;
}
