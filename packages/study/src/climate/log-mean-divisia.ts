function logMean(one: number, other: number): number {
  return one === other ? one : (other - one) / Math.log1p((other - one) / one);
}

/**
 * Splits the change in the last of a chain of levels, such as GDP, output, energy and CO2, among
 * the first level and the ratio of each to the one before: additive LMDI-I. The parts sum to the
 * change. Where the last level vanishes, the first that does takes it all, which is the limit.
 */
export function splitChange(before: readonly number[], after: readonly number[]): number[] {
  const last = before.length - 1;
  const vanishing = before.findIndex((level, at) => level <= 0 || after[at] <= 0);
  if (vanishing >= 0) {
    return before.map((_, at) => (at === vanishing ? after[last] - before[last] : 0));
  }
  const weight = logMean(before[last], after[last]);
  const growth = before.map((level, at) => Math.log(after[at] / level));
  return growth.map((own, at) => weight * (own - (growth[at - 1] ?? 0)));
}
