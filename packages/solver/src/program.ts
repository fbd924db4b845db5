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

function familyOf(formula: string, terms: readonly Term[]): Family {
  const inputs = new Int32Array(terms.length * terms[0].inputs.length);
  const targets = new Int32Array(terms.length);
  for (let cell = 0, at = 0; cell < terms.length; cell++) {
    const own = terms[cell].inputs;
    for (let input = 0; input < own.length; input++) inputs[at++] = own[input];
    targets[cell] = terms[cell].target;
  }
  return { formula, inputs, targets };
}

function clear(values: Float64Array, slots: Int32Array): void {
  for (let at = 0; at < slots.length; at++) values[slots[at]] = 0;
}

export function compile(terms: readonly Term[]): Program {
  const levels: Map<string, Term[]>[] = [];
  terms.forEach((term) => {
    const level = (levels[term.depth] ??= new Map<string, Term[]>());
    const group = level.get(term.formula);
    if (group) group.push(term);
    else level.set(term.formula, [term]);
  });
  const families = levels
    .toReversed()
    .flatMap((level) => [...(level ?? [])].map(([formula, group]) => familyOf(formula, group)));
  const kernels = families.map(({ formula }) => valueKernel(formula));
  return {
    families,
    run(values) {
      for (const { targets } of families) clear(values, targets);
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
