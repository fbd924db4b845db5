/** So many numbers in a row. */
export function countFrom(first: number, count: number): Int32Array {
  const numbers = new Int32Array(count);
  for (let at = 0; at < count; at++) numbers[at] = first + at;
  return numbers;
}

/** The items of a list at some places. */
export function picked(list: Int32Array, places: Int32Array): Int32Array {
  const items = new Int32Array(places.length);
  for (let at = 0; at < places.length; at++) items[at] = list[places[at]];
  return items;
}

export function pickedValues(list: Float64Array, places: Int32Array): Float64Array {
  const items = new Float64Array(places.length);
  for (let at = 0; at < places.length; at++) items[at] = list[places[at]];
  return items;
}

/** The numbers that are in any of some lists, in order. */
export function union(lists: readonly Int32Array[]): Int32Array {
  const all = new Int32Array(lists.reduce((length, list) => length + list.length, 0));
  let count = 0;
  for (const list of lists) {
    all.set(list, count);
    count += list.length;
  }
  return all.slice(0, dropRepeats(all.sort()));
}

/** Returns how many are left. */
function dropRepeats(sorted: Int32Array): number {
  let count = 0;
  for (let at = 0; at < sorted.length; at++) {
    if (at === 0 || sorted[at] !== sorted[at - 1]) sorted[count++] = sorted[at];
  }
  return count;
}

/** Not a number if any is not. */
export function largestSize(values: Float64Array): number {
  let largest = 0;
  for (let at = 0; at < values.length; at++) largest = Math.max(largest, Math.abs(values[at]));
  return largest;
}

/** Neighbours in a list that are also neighbours in number. */
export interface Run {
  readonly at: number;
  readonly first: number;
  readonly end: number;
}

export function runsIn(numbers: Int32Array): Run[] {
  const runs: Run[] = [];
  for (let at = 0, next = 1; at < numbers.length; next++) {
    if (next < numbers.length && numbers[next] === numbers[next - 1] + 1) continue;
    runs.push({ at, first: numbers[at], end: numbers[at] + next - at });
    at = next;
  }
  return runs;
}

/** The runs of the numbers below `size` that some runs leave out. */
export function gapsBetween(runs: readonly Run[], size: number): Omit<Run, 'at'>[] {
  const gaps: Omit<Run, 'at'>[] = [];
  let next = 0;
  for (const { first, end } of runs.toSorted((a, b) => a.first - b.first)) {
    if (first >= size) break;
    if (first > next) gaps.push({ first: next, end: first });
    next = Math.max(next, end);
  }
  return next < size ? [...gaps, { first: next, end: size }] : gaps;
}
