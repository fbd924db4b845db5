import { loadProgram } from './machine/load.js';
import { borrowing, floatsAt, machine, putFloats } from './machine/machine.js';
import { arityOf } from './operations.js';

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
  const inputs = new Int32Array(terms.length * arityOf(formula));
  const targets = new Int32Array(terms.length);
  for (let cell = 0, at = 0; cell < terms.length; cell++) {
    const own = terms[cell].inputs;
    for (let input = 0; input < own.length; input++) inputs[at++] = own[input];
    targets[cell] = terms[cell].target;
  }
  return { formula, inputs, targets };
}

function run(families: readonly Family[], values: Float64Array): void {
  if (families.length === 0) return;
  borrowing(() => {
    const loaded = loadProgram(families, values.length);
    const copy = floatsAt(loaded.values, values.length);
    copy.set(values);
    machine().run(loaded.program);
    values.set(copy);
  });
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
  return { families, run: (values) => run(families, values) };
}

/** For a program that has run: the sum of the sizes of the terms that add to each slot. */
export function sizesOfSums({ families }: Program, values: Float64Array): Float64Array {
  let next = values.length;
  const apart = families.map((one) => ({ ...one, targets: one.targets.map(() => next++) }));
  const terms = new Float64Array(next);
  terms.set(values);
  run(apart, terms);
  const sizes = new Float64Array(values.length);
  families.forEach(({ targets }, at) =>
    targets.forEach((slot, cell) => (sizes[slot] += Math.abs(terms[apart[at].targets[cell]]))),
  );
  return sizes;
}

/**
 * Reverse mode through a program that has run: given a result's slope in each target, adds its slope
 * in each input to `slopes`.
 */
export function pullBack({ families }: Program, values: Float64Array, slopes: Float64Array): void {
  borrowing(() => {
    const loaded = loadProgram(families, values.length);
    floatsAt(loaded.values, values.length).set(values);
    const copy = putFloats(slopes);
    machine().pullBack(loaded.program, copy);
    slopes.set(floatsAt(copy, slopes.length));
  });
}
