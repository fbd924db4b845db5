import type { Shock } from '@econblocks/core';

/** One of a paper's simulations. */
export interface Simulation {
  /** A standard scenario, unless `shocks` says otherwise. */
  readonly scenario: string;
  readonly size?: number;
  readonly shocks?: readonly Shock[];
  readonly table: string;
  /** By the names of summary.csv, for the replication's years, or the first few. */
  readonly figures: Readonly<Record<string, readonly number[]>>;
}

/** A change that tests one explanation of the misses. It never feeds back into the recipe. */
export interface Experiment {
  readonly name: string;
  /** The one simulation that it applies to. By default, all. */
  readonly scenario?: string;
  /** Earlier experiments that this one leaves out, to show its own effect. */
  readonly without?: readonly string[];
  readonly cause: 'specification' | 'unpublished parameter' | 'data';
  readonly description: string;
  /** Options by slot, for the recipe's own block or another under `use`. */
  readonly options?: Readonly<Record<string, Readonly<Record<string, unknown>>>>;
  /** The backbone's parameters. */
  readonly economy?: Readonly<Record<string, unknown>>;
  /** A factor on every cell of some of the model's tables. */
  readonly tableFactors?: Readonly<Record<string, number>>;
  /** In place of its scenario's own. */
  readonly shocks?: readonly Shock[];
}

export interface Replication {
  readonly model: string;
  readonly data: string;
  readonly paper: string;
  /** Counted from 1, the first shocked year. */
  readonly years: readonly number[];
  readonly simulations: readonly Simulation[];
  /** Each builds on those before it. */
  readonly experiments: readonly Experiment[];
}
