import type { Expanded } from '../calibration/system.js';
import type { PaymentMatrix } from '../data.js';

/** Below this share of the largest flow, a flow is rounding and opens no new account. */
const rounding = 1e-13;

/** The ledger in the dataset's own accounts, followed by any new ones that money passes through. */
export function paymentMatrix({ model, observers }: Expanded, values: Float64Array): PaymentMatrix {
  const flows = observers.entries
    .map(({ payer, payee, slot, internal }) => ({
      row: observers.accounts[payee].name,
      column: observers.accounts[payer].name,
      amount: values[slot],
      internal,
    }))
    .filter(({ row, column, internal }) => !(internal && row === column));
  const largest = flows.reduce((most, { amount }) => Math.max(most, Math.abs(amount)), 0);
  const used = flows
    .filter(({ amount }) => !(Math.abs(amount) <= rounding * largest))
    .flatMap(({ row, column }) => [row, column]);
  const accounts = [...new Set([...model.data.observed.accounts, ...used])];
  const positions = new Map(accounts.map((account, at) => [account, at]));
  const cells = accounts.map(() => accounts.map(() => 0));
  for (const { row, column, amount } of flows) {
    const [down, across] = [positions.get(row), positions.get(column)];
    if (down !== undefined && across !== undefined) cells[down][across] += amount;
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
