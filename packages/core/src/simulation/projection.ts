import { z } from 'zod';
import type { System } from '../calibration/system.js';
import { inputError, within } from '../errors.js';
import { strictObject } from '../validate.js';
import { at, type Shock, type Swap } from './scenario.js';
import { slotsOf } from './selection.js';
import { amountIn } from './shocks.js';

const byYear = z
  .record(z.string(), z.number())
  .refine(
    (path) => Object.keys(path).length > 0 && Object.keys(path).every((year) => /^\d+$/.test(year)),
    {
      error: 'expected numbers by year, such as { 2025: 1.2, 2030: 1.5 }',
    },
  );

export const projectionSchema = strictObject({
  variable: z.string(),
  at,
  level: byYear.optional().describe("in the model's units"),
  growth: z.union([z.number(), byYear]).optional().describe('percent a year'),
  by: z.string().optional().describe("the variable that meets it, in place of the recipe's"),
}).refine(({ level, growth }) => (level === undefined) !== (growth === undefined), {
  error: 'a path takes either `level` or `growth`',
});

/** A path that a baseline must follow. */
export type Projection = z.output<typeof projectionSchema>;

const pointsOf = (path: Readonly<Record<string, number>>): [number, number][] =>
  Object.entries(path).map(([year, value]) => [Number(year), value]);

/** The shock that puts cells on a path. Beyond its last year, they grow at their trend. */
function shockFor(
  { parts }: System,
  projection: Projection,
  slots: readonly number[],
  years: number,
): Shock {
  const { variable, level, growth } = projection;
  const { layout, model } = parts;
  const baseYear = model.data.year;
  const [trend, base] = [layout.growth[slots[0]], layout.base[slots[0]]];
  const points = pointsOf(
    typeof growth === 'number' ? { [baseYear + years]: growth } : (growth ?? level ?? {}),
  );
  const later = points.filter(([year]) => year > baseYear);
  if (later.length === 0)
    throw inputError(
      'the path has no year after the base year.',
      `Give one from ${baseYear + 1} on.`,
    );
  const cells = { variable, at: projection.at };

  if (growth !== undefined) {
    if (base === 0 || layout.at(slots[0]).variable.kind.deviation === 'points') {
      throw inputError(
        `${variable} is a rate or starts at zero, so it has no growth.`,
        'Give a `level`.',
      );
    }
    let index = 1;
    const indices = Array.from({ length: later[later.length - 1][0] - baseYear }, (_, offset) => {
      const year = baseYear + 1 + offset;
      index *= (1 + amountIn(points, year) / 100) / trend;
      return [year, index];
    });
    return { ...cells, multiply: Object.fromEntries(indices) };
  }

  const isSameEverywhere = slots.every((slot) => layout.base[slot] === base);
  const stated = level?.[baseYear];
  if (
    !isSameEverywhere ||
    (stated !== undefined && Math.abs(stated - base) > 1e-3 * Math.abs(base))
  ) {
    throw inputError(
      isSameEverywhere
        ? `${variable} is ${base} in the base year, not ${stated}.`
        : `the cells of ${variable} have different levels.`,
      'Give `growth` instead, or levels of one cell in the units of the model.',
    );
  }
  if (base === 0 || layout.at(slots[0]).variable.kind.deviation === 'points')
    return { ...cells, set: Object.fromEntries(later) };
  const indices = later.map(([year, value]) => [year, value / (base * trend ** (year - baseYear))]);
  return { ...cells, multiply: Object.fromEntries([[baseYear, 1], ...indices]) };
}

/** Turns paths into shocks, and into swaps for those of results. */
export function projected(
  system: System,
  projections: readonly Projection[],
  instruments: Readonly<Record<string, string>>,
  years: number,
): { shocks: Shock[]; swaps: Swap[] } {
  const { parts } = system;
  const swaps: Swap[] = [];
  const seen = new Set<number>();
  const shocks = projections.map((projection, position) =>
    within(`paths.${position}`, () => {
      const { variable, at: cells, by = instruments[variable] } = projection;
      const slots = slotsOf(parts, variable, cells);
      if (slots.some((slot) => seen.has(slot)))
        throw inputError(`${variable} has a path already.`, 'Keep one.');
      for (const slot of slots) seen.add(slot);
      const isResult =
        parts.equations.rows.has(slots[0]) &&
        !parts.layout.at(slots[0]).variable.declaration.setThrough;
      if (isResult && !by) {
        throw inputError(
          `${variable} is a result, and the recipe names nothing that meets it.`,
          'Name an exogenous variable under `by`.',
        );
      }
      if (isResult) swaps.push({ fix: { variable, at: cells }, free: by });
      return shockFor(system, projection, slots, years);
    }),
  );
  return { shocks, swaps };
}
