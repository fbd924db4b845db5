import { slopeKernel, valueKernel } from './kernels.js';

/**
 * Adds a postfix formula of some slots to a target slot. A sum is many terms with one target, which
 * exactly one term of a smaller depth reads. Terms of depth 0 give the results.
 */
export interface Term {
  readonly formula: string;
  readonly inputs: readonly number[];
  readonly target: number;
  readonly depth: number;
}

/** Terms of one shape, which one loop evaluates. */
export interface Family {
  readonly formula: string;
  readonly inputs: Int32Array;
  readonly targets: Int32Array;
}

export interface Program {
  /** Deepest first. */
  readonly families: readonly Family[];
  /** Overwrites every target in `values`. */
  run(values: Float64Array): void;
}

export function compile(terms: Iterable<Term>): Program {
  const levels: Map<string, { inputs: number[]; targets: number[] }>[] = [];
  for (const { formula, inputs, target, depth } of terms) {
    const level = (levels[depth] ??= new Map());
    let group = level.get(formula);
    if (!group) level.set(formula, (group = { inputs: [], targets: [] }));
    for (const input of inputs) group.inputs.push(input);
    group.targets.push(target);
  }
  const families = levels.toReversed().flatMap((level) =>
    [...(level ?? [])].map(([formula, group]) => ({
      formula,
      inputs: Int32Array.from(group.inputs),
      targets: Int32Array.from(group.targets),
    })),
  );
  const kernels = families.map(({ formula }) => valueKernel(formula));
  return {
    families,
    run(values) {
      for (const { targets } of families) {
        for (let cell = 0; cell < targets.length; cell++) values[targets[cell]] = 0;
      }
      families.forEach(({ inputs, targets }, at) => kernels[at](values, inputs, targets));
    },
  };
}

/**
 * Reverse mode through a program that has run: given a result's slope in each target, adds its slope
 * in each input to `slopes`.
 */
export function pullBack({ families }: Program, values: Float64Array, slopes: Float64Array): void {
  for (const { formula, inputs, targets } of families.toReversed()) {
    const everyInput = new Array<boolean>(inputs.length / targets.length).fill(true);
    slopeKernel(formula, everyInput, true)(values, inputs, slopes, targets, inputs);
  }
}
