// Loops over the states of a series of problems. src/states.ts and src/predictor.ts say what for.
import { Floats } from './lists';

export function grow(values: Floats, growth: Floats, size: i32, years: f64): void {
  let rate: f64 = NaN;
  let factor: f64 = NaN;
  for (let slot = 0; slot < size; slot++) {
    if (growth[slot] !== rate) factor = Math.pow((rate = growth[slot]), years);
    values[slot] *= factor;
  }
}

/** `signs` has a byte for each slot: 1 if it may not be negative, 2 if it must be positive. */
export function furthestOut(values: Floats, typical: Floats, signs: usize, size: i32): i32 {
  let worst = -1;
  let largest: f64 = 0;
  for (let slot = 0; slot < size; slot++) {
    const value = values[slot];
    if (!isFinite(value)) return slot;
    if (value > 0) continue;
    const sign = load<u8>(signs + slot);
    if (sign === 2) return slot;
    if (sign === 0 || -value / typical[slot] <= largest) continue;
    worst = slot;
    largest = -value / typical[slot];
  }
  return worst;
}

/** Turns a state into its change above the trend, over its typical size. */
export function toChange(state: Floats, onTrend: Floats, typical: Floats, size: i32): void {
  for (let slot = 0; slot < size; slot++)
    state[slot] = (state[slot] - onTrend[slot]) / typical[slot];
}

/** Fills `sums` with aa, ab, bb, ay, by and yy. */
export function crossProducts(y: Floats, a: Floats, b: Floats, size: i32, sums: Floats): void {
  let aa: f64 = 0;
  let ab: f64 = 0;
  let bb: f64 = 0;
  let ay: f64 = 0;
  let by: f64 = 0;
  let yy: f64 = 0;
  for (let slot = 0; slot < size; slot++) {
    aa += a[slot] * a[slot];
    ab += a[slot] * b[slot];
    bb += b[slot] * b[slot];
    ay += a[slot] * y[slot];
    by += b[slot] * y[slot];
    yy += y[slot] * y[slot];
  }
  sums[0] = aa;
  sums[1] = ab;
  sums[2] = bb;
  sums[3] = ay;
  sums[4] = by;
  sums[5] = yy;
}

/** A guess may take away at most this share of what may not be negative. */
const largestFall = 0.5;

/** Adds a weighted sum of two earlier changes to a state on its trend. */
export function extrapolate(
  state: Floats,
  typical: Floats,
  signs: usize,
  size: i32,
  latest: Floats,
  latestWeight: f64,
  earlier: Floats,
  earlierWeight: f64,
): void {
  for (let slot = 0; slot < size; slot++) {
    const change = (latestWeight * latest[slot] + earlierWeight * earlier[slot]) * typical[slot];
    const least = -largestFall * state[slot];
    state[slot] += change < least && load<u8>(signs + slot) > 0 ? least : change;
  }
}
