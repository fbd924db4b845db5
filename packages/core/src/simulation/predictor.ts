import type { Layout } from '../calibration/layout.js';

/** A guess may take away at most this share of a price or quantity. */
const largestFall = 0.5;

/**
 * Guesses each year from those before. Changes above the trend are taken to follow one recurrence
 * of order two, fitted over all cells by least squares, so that the guess keeps linear identities.
 */
export class Predictor {
  /** The latest first, each over its typical size. */
  private changes: Float64Array[] = [];

  constructor(private readonly layout: Layout) {}

  /** Notes how a solved year differs from the year before, grown by its trend. */
  learn(state: Float64Array, onTrend: Float64Array, typical: Float64Array): void {
    const change = this.changes[2] ?? new Float64Array(state.length);
    for (let slot = 0; slot < state.length; slot++) {
      change[slot] = (state[slot] - onTrend[slot]) / typical[slot];
    }
    this.changes = [change, ...this.changes.slice(0, 2)];
  }

  guess(onTrend: Float64Array, typical: Float64Array): Float64Array {
    const weights = this.changes.length === 3 && this.weights();
    if (!weights) return onTrend;
    const [latest, earlier] = this.changes;
    const { nonNegative } = this.layout;
    const guess = new Float64Array(onTrend.length);
    for (let slot = 0; slot < guess.length; slot++) {
      const change = (weights[0] * latest[slot] + weights[1] * earlier[slot]) * typical[slot];
      const least = nonNegative[slot] ? -largestFall * onTrend[slot] : -Infinity;
      guess[slot] = onTrend[slot] + Math.max(change, least);
    }
    return guess;
  }

  /** None if the recurrence explains little of the latest change, as after a new shock. */
  private weights(): [number, number] | undefined {
    const [latest, earlier, earliest] = this.changes;
    let [aa, ab, bb, ay, by, yy] = [0, 0, 0, 0, 0, 0];
    for (let slot = 0; slot < latest.length; slot++) {
      const y = latest[slot];
      const a = earlier[slot];
      const b = earliest[slot];
      aa += a * a;
      ab += a * b;
      bb += b * b;
      ay += a * y;
      by += b * y;
      yy += y * y;
    }
    const determinant = aa * bb - ab * ab;
    const first = (ay * bb - by * ab) / determinant;
    const second = (by * aa - ay * ab) / determinant;
    const explained = (first * ay + second * by) / yy;
    const isRounding = yy < 1e-16;
    return !isRounding && explained > 0.9 && Math.abs(first) < 2.5 ? [first, second] : undefined;
  }
}
