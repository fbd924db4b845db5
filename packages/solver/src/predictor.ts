import {
  borrowing,
  floatsAt,
  machine,
  putBytes,
  putFloats,
  reserveFloats,
} from './machine/machine.js';

/** None if the recurrence explains little of the latest change, as after a new shock. */
function weightsFrom([aa, ab, bb, ay, by, yy]: Float64Array): [number, number] | undefined {
  const determinant = aa * bb - ab * ab;
  const first = (ay * bb - by * ab) / determinant;
  const second = (by * aa - ay * ab) / determinant;
  const explained = (first * ay + second * by) / yy;
  const isRounding = yy < 1e-16;
  return !isRounding && explained > 0.9 && Math.abs(first) < 2.5 ? [first, second] : undefined;
}

/**
 * Guesses each year from those before. Changes above the trend are taken to follow one recurrence
 * of order two, fitted over all slots by least squares, so that the guess keeps linear identities.
 */
export class Predictor {
  /** The latest first, each over its typical size. */
  private changes: Float64Array[] = [];
  private readonly guessed: Float64Array;

  constructor(private readonly signs: Uint8Array) {
    this.guessed = new Float64Array(signs.length);
  }

  /** Notes how a solved year differs from the year before, grown by its trend. */
  learn(state: Float64Array, onTrend: Float64Array, typical: Float64Array): void {
    const change = this.changes.at(2) ?? new Float64Array(state.length);
    borrowing(() => {
      const at = putFloats(state);
      machine().toChange(at, putFloats(onTrend), putFloats(typical), state.length);
      change.set(floatsAt(at, state.length));
    });
    this.changes = [change, ...this.changes.slice(0, 2)];
  }

  /** The next guess overwrites it. */
  guess(onTrend: Float64Array, typical: Float64Array): Float64Array {
    if (this.changes.length < 3) return onTrend;
    return borrowing(() => {
      const size = onTrend.length;
      const [latest, earlier, earliest] = this.changes.map(putFloats);
      const sums = reserveFloats(6);
      machine().crossProducts(latest, earlier, earliest, size, sums);
      const weights = weightsFrom(floatsAt(sums, 6));
      if (!weights) return onTrend;
      const [state, sizes, signs] = [putFloats(onTrend), putFloats(typical), putBytes(this.signs)];
      machine().extrapolate(state, sizes, signs, size, latest, weights[0], earlier, weights[1]);
      this.guessed.set(floatsAt(state, size));
      return this.guessed;
    });
  }
}
