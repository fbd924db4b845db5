import type { Layout } from '../calibration/layout.js';

/** How far below zero rounding may leave a cell, as a share of its typical size. */
export const roundingBelowZero = 1e-9;

/** The cell that is furthest below zero, as a share of its typical size. Infinite if undefined. */
export function worstBound(
  layout: Layout,
  values: Float64Array,
  typical: Float64Array,
): { slot: number; excess: number } {
  let worst = { slot: 0, excess: 0 };
  for (let slot = 0; slot < layout.size; slot++) {
    const value = values[slot];
    if (!Number.isFinite(value) || (layout.positive[slot] && value <= 0)) {
      return { slot, excess: Infinity };
    }
    const excess = layout.nonNegative[slot] ? -value / typical[slot] : 0;
    if (excess > worst.excess) worst = { slot, excess };
  }
  return worst;
}
