import { isFailure, slotNames, type Block } from '@econblocks/core';
import { systemWith, type Bench } from './bench.js';
import { demandSystems, dualityErrors } from './duality.js';
import { differenceBetween, leavesBalancedPath, moneyIllusion, restated } from './invariance.js';
import type { Finding } from './measure.js';
import { sampleEconomy } from './sample-economy.js';

export interface BlockCheck extends Bench {
  /** Where Shephard's lemma and symmetry must hold. Without a cost function: `atBasePrices`. */
  readonly duality?: 'everywhere' | 'atBasePrices';
  /** How long demands take to reach their targets. Default 1. */
  readonly yearsToSettle?: number;
}

const tolerance = 1e-8;
/** Slopes are measured by finite differences. */
const slopeTolerance = 1e-5;

/**
 * Puts a block in a model of a small economy, and returns a sentence for each invariant that it
 * breaks: the balanced path, nominal homogeneity, units and order, and the theory of demand.
 */
export function checkBlock(block: Block, check: BlockCheck = {}): string[] {
  const { dataset = sampleEconomy(), duality = 'everywhere', yearsToSettle = 1 } = check;
  const system = systemWith(block, { ...check, dataset });
  const broken: string[] = [];
  const test = (invariant: string, limit: number, measure: () => Finding): void => {
    try {
      const { error, where } = measure();
      if (!(error <= limit))
        broken.push(`${invariant}: off by ${error.toPrecision(2)} at ${where}.`);
    } catch (error) {
      if (!isFailure(error)) throw error;
      broken.push(`${invariant}: ${error.message}`);
    }
  };

  test('balanced path', tolerance, () => leavesBalancedPath(system));
  test('nominal homogeneity', tolerance, () => moneyIllusion(system));
  test('units and order', tolerance, () =>
    differenceBetween(system, systemWith(block, { ...check, dataset: restated(dataset) })),
  );
  for (const slot of slotNames(block)) {
    const demands = demandSystems[slot];
    if (!demands) continue;
    const measured = new Map<number, ReturnType<typeof dualityErrors>>();
    const at = (displacement: number): ReturnType<typeof dualityErrors> => {
      const errors =
        measured.get(displacement) ??
        dualityErrors(system, slot, demands, { displacement, years: yearsToSettle });
      measured.set(displacement, errors);
      return errors;
    };
    const displacement = duality === 'everywhere' ? 0.2 : 0;
    test('adding up', tolerance, () => at(0.2).addingUp);
    test("Shephard's lemma", slopeTolerance, () => at(displacement).shephard);
    test('symmetry', slopeTolerance, () => at(displacement).symmetry);
  }
  return broken;
}
