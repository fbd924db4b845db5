import type { Shortfall } from '@econblocks/solver';
import type { Placed } from '../calibration/layout.js';
import type { Expanded } from '../calibration/system.js';
import { solutionError } from '../errors.js';
import type { Stepper } from './stepper.js';

/** The price or quantity that has moved furthest from where the year began, as a ratio. */
function furthestMoved(
  { layout, equations }: Expanded,
  values: Float64Array,
  before: Float64Array,
): number {
  let furthest = -1;
  let distance = Math.log(3);
  for (const slot of equations.rows.keys()) {
    if (!layout.nonNegative[slot] || !(before[slot] > 0)) continue;
    const moved = Math.abs(Math.log(Math.max(values[slot], 0) / before[slot]));
    if (moved > distance) [furthest, distance] = [slot, moved];
  }
  return furthest;
}

function culprit(
  system: Expanded,
  stepper: Stepper,
  { objection, trouble }: Shortfall<number>,
  before: Float64Array,
): string {
  const describe = (slot: number, what: string): string => {
    const { variable, name } = system.layout.at(slot);
    const source = system.equations.rows.get(slot)?.source.place ?? 'set by the scenario';
    return `The ${variable.declaration.meaning}, ${name}, ${what} (${source}).`;
  };
  if (objection !== undefined) return describe(objection, 'reaches zero');
  const slot = furthestMoved(system, stepper.values, before);
  if (slot < 0) {
    return `Beyond that, no values satisfy ${stepper.describeRow(trouble?.rows[0] ?? 0)}.`;
  }
  const ratio = stepper.values[slot] / before[slot];
  return describe(slot, `is by then ${Number(ratio.toPrecision(2))} times what it was`);
}

/** For a shock to a limit, how near the model came to it. */
function limitsReached(
  { layout }: Expanded,
  values: Float64Array,
  shocked: readonly Placed[],
): string[] {
  return shocked.flatMap(({ variable }) => {
    const reached = (variable.declaration.limitedBy ?? []).map((name) => {
      const { start, variable: other } = layout.of(variable.owner.scope.quantity(name));
      return `${name} is ${Number(values[start].toPrecision(4)).toLocaleString('en')} (${other.declaration.meaning})`;
    });
    return reached.length ? `Nearest to ${variable.name} that solves: ${reached.join('; ')}.` : [];
  });
}

export function noSolution(
  system: Expanded,
  stepper: Stepper,
  shortfall: Shortfall<number>,
  context: {
    subject: string;
    year: number;
    firstShocked: boolean;
    before: Float64Array;
    shocked: readonly Placed[];
  },
): Error {
  const { subject, firstShocked, before } = context;
  const year = system.model.data.year + context.year;
  const step = firstShocked ? 'the shock' : `the step from ${year - 1}`;
  return solutionError(
    `${subject[0].toUpperCase()}${subject.slice(1)} has no solution in ${year}. ${Math.floor(100 * shortfall.reached)}% of ${step} solves.`,
    ...limitsReached(system, stepper.values, context.shocked),
    culprit(system, stepper, shortfall, before),
    'Make the shock smaller, phase it in, or raise the elasticities around that variable.',
  );
}
