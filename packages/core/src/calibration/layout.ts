import { fill, Memory } from '../algebra/memory.js';
import { cellName, membersAt, type Cells, type Quantity } from '../algebra/quantity.js';
import type { Model, ModelVariable } from '../composition/model.js';
import type { BaseYear } from './base-year.js';

/** A variable's place in a year's state. */
export interface Placed {
  readonly variable: ModelVariable;
  readonly cells: Cells;
  readonly start: number;
  readonly growth: number;
}

export interface NamedCell {
  readonly at: readonly string[];
  readonly slot: number;
}

/** For cells that may be zero: their least size, as a share of the largest of their kind. */
const smallestShare = 1e-4;

/** Lays every cell of every variable side by side. One such array is the state of a year. */
export class Layout {
  /** The state takes its first slots. */
  readonly memory = new Memory();
  readonly placed = new Map<Quantity, Placed>();
  readonly size: number;
  readonly base: Float64Array;
  readonly growth: Float64Array;
  /** Each cell's usual size in the base year. */
  readonly typical: Float64Array;
  /** The cells that stay above zero, and those that may also be zero. */
  readonly positive: Uint8Array;
  readonly nonNegative: Uint8Array;
  private readonly named = new Map<Placed, readonly NamedCell[]>();

  constructor(model: Model, baseYear: BaseYear) {
    const largest = new Map<string, number>();
    for (const variable of model.quantities) {
      if (variable.type !== 'variable') continue;
      const cells = baseYear.cellsOf(variable);
      const start = this.memory.startOf(variable, cells);
      this.placed.set(variable, { variable, cells, start, growth: baseYear.growthOf(variable) });
      const { kind } = variable.declaration;
      const size = cells.base.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
      largest.set(kind, Math.max(size, largest.get(kind) ?? 0));
    }
    this.size = this.memory.size;
    this.base = this.memory.atBase(baseYear.growthOf);
    this.growth = new Float64Array(this.size);
    this.typical = new Float64Array(this.size);
    this.positive = new Uint8Array(this.size);
    this.nonNegative = new Uint8Array(this.size);
    for (const { variable, cells, start, growth } of this.placed.values()) {
      const { sign, extensive } = variable.kind;
      const least =
        (extensive && smallestShare * (largest.get(variable.declaration.kind) ?? 0)) || 1;
      cells.base.forEach((value, cell) => {
        const bounded = sign !== 'any' && value >= 0;
        this.growth[start + cell] = growth;
        this.typical[start + cell] = (bounded && value) || Math.max(Math.abs(value), least);
        this.positive[start + cell] = Number(sign === 'positive');
        this.nonNegative[start + cell] = Number(bounded);
      });
    }
  }

  of(variable: Quantity): Placed {
    const placed = this.placed.get(variable);
    if (!placed) throw new Error(`${variable.name} is not a variable.`);
    return placed;
  }

  cellsOf(placed: Placed): readonly NamedCell[] {
    const { variable, cells, start } = placed;
    const named =
      this.named.get(placed) ??
      Array.from(cells.positions, (position, cell) => ({
        at: membersAt(variable, position),
        slot: start + cell,
      }));
    this.named.set(placed, named);
    return named;
  }

  /** The variable and members that a slot of the state holds. */
  at(slot: number): { variable: ModelVariable; members: string[]; name: string } {
    for (const { variable, cells, start } of this.placed.values()) {
      if (slot < start || slot >= start + cells.base.length) continue;
      const members = membersAt(variable, cells.positions[slot - start]);
      return { variable, members, name: cellName(variable.name, members) };
    }
    throw new Error(`Slot ${slot} is not in the state.`);
  }

  /** Base-year values, grown along the balanced path. */
  grown(values: Float64Array, years: number): Float64Array {
    const grown = new Float64Array(this.size);
    for (const { cells, start, growth } of this.placed.values()) {
      const factor = growth ** years;
      for (let slot = start; slot < start + cells.base.length; slot++) {
        grown[slot] = values[slot] * factor;
      }
    }
    return grown;
  }

  /** Fills a memory's paths and lags for a year, and its current values if that year is known. */
  load(
    memory: Memory,
    values: Float64Array,
    states: readonly Float64Array[],
    year: number,
    historyFactor?: (variable: ModelVariable) => number,
  ): void {
    for (const region of memory.regions) {
      if (region.of === 'base') continue;
      const { variable, start, growth } = this.of(region.quantity);
      const when = year - region.lag;
      const isHistory = region.of === 'actual' && region.lag > 0 && when <= 0;
      if (region.of === 'path' || isHistory) {
        fill(values, region, growth ** when * ((isHistory && historyFactor?.(variable)) || 1));
      } else if (when < states.length) {
        values.set(states[when].subarray(start, start + region.base.length), region.start);
      }
    }
  }
}
