export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function largest(values: readonly number[]): number {
  return values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
}

/** A number for a message, without the noise of binary arithmetic. */
export function show(value: number, digits = 12): string {
  return String(Number(value.toPrecision(digits)));
}
