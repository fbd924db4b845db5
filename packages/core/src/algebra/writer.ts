import { code, type Term } from '@econblocks/solver';
import type { Memory } from './memory.js';

/**
 * What became of a formula in one cell. `empty`: it is zero because cells are, and wrote nothing.
 * `undefined`: it divides by an empty cell, which is an error unless an empty factor removes it.
 */
export type Outcome = 'written' | 'empty' | 'undefined';

/** Writes a formula for the members that its indices stand at. */
export type Emit = () => Outcome;

/** Collects the solver's terms, and prunes what empty cells make zero. */
export class Writer {
  readonly terms: Term[] = [];
  private formula = '';
  private inputs: number[] = [];
  private depth = -1;

  constructor(readonly memory: Memory) {}

  input(slot: number): Outcome {
    this.formula += code.input;
    this.inputs.push(slot);
    return 'written';
  }

  number(value: number): Outcome {
    return this.input(this.memory.slotOfNumber(value));
  }

  /** Ends an operation whose operands have been written. */
  apply(operation: string, first: Outcome, second: Outcome = 'written'): Outcome {
    this.formula += operation;
    return first === 'written' && second === 'written' ? 'written' : 'undefined';
  }

  /** Takes back whatever `emit` wrote if it turns out empty. */
  tentatively(emit: Emit): Outcome {
    const { formula } = this;
    const inputCount = this.inputs.length;
    const termCount = this.terms.length;
    const outcome = emit();
    if (outcome === 'empty') {
      this.formula = formula;
      // Far quicker than setting the length.
      while (this.inputs.length > inputCount) this.inputs.pop();
      while (this.terms.length > termCount) this.terms.pop();
    }
    return outcome;
  }

  /** Writes a term of its own, one level deeper, which adds to a slot. */
  term(emit: Emit, target: () => number): Outcome {
    const { formula, inputs } = this;
    this.formula = '';
    this.inputs = [];
    const depth = ++this.depth;
    const outcome = emit();
    if (outcome === 'written') {
      this.terms.push({ formula: this.formula, inputs: this.inputs, target: target(), depth });
    }
    this.depth--;
    this.formula = formula;
    this.inputs = inputs;
    return outcome;
  }
}
