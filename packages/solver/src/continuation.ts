import type { Newton, Trouble } from './newton.js';

const smallestStride = 1 / 256;
const mostAttempts = 200;

export interface Shortfall<Objection> {
  /** The share of the change that solves. The values are left at that solution. */
  readonly reached: number;
  /** Why the next point failed: Newton's trouble, or the objection to its solution. */
  readonly trouble?: Trouble;
  readonly objection?: Objection;
}

/**
 * Solves the problem as its values now stand. If that fails, it phases in the change from `solved`,
 * a copy of the values at some solution. `object` may refuse a solution, such as a negative one.
 */
export function solveByContinuation<Objection>(
  newton: Newton,
  solved: Float64Array,
  object: () => Objection | undefined,
): Shortfall<Objection> | undefined {
  const { values, unknowns } = newton.problem;
  const target = values.slice();
  let accepted = solved;
  let reached = 0;
  let stride = 1;
  for (let attempt = 0; ; attempt++) {
    const share = Math.min(1, reached + stride);
    if (attempt > 0) {
      target.forEach(
        (value, slot) => (values[slot] = value - (1 - share) * (value - solved[slot])),
      );
      for (const slot of unknowns) values[slot] = accepted[slot];
    }
    const trouble = newton.solve();
    const objection = trouble ? undefined : object();
    if (!trouble && objection === undefined) {
      if (share === 1) return undefined;
      accepted = values.slice();
      stride = 1.5 * (share - reached);
      reached = share;
      continue;
    }
    stride = (share - reached) / 2;
    if (stride < smallestStride || attempt >= mostAttempts) {
      values.set(accepted);
      return { reached, trouble, objection };
    }
  }
}
