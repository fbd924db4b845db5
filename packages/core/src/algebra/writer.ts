import { code, type Term } from '@econblocks/solver';
import type { Memory } from './memory.js';

/**
 * What became of a formula in one cell. `empty`: it is zero because cells are, and wrote nothing.
 * `undefined`: it divides by an empty cell, which is an error unless an empty factor removes it.
 */
export type Outcome = 'written' | 'empty' | 'undefined';

/** Writes a formula for the members that its indices stand at. */
export type Emit = () => Outcome;

/** A formula so far. Each text is made once, however many cells write it. */
class Shape {
  private readonly longer: (Shape | undefined)[] = [];

  constructor(readonly text = '') {}

  followedBy(letter: string): Shape {
    return (this.longer[letter.charCodeAt(0)] ??= new Shape(this.text + letter));
  }
}

const nothing = new Shape();

/** Collects the solver's terms, and prunes what empty cells make zero. */
export class Writer {
  readonly terms: Term[] = [];
  private formula = nothing;
  /** Those of the terms being written, the innermost last, up to `inputCount`. */
  private readonly inputs: number[] = [];
  private inputCount = 0;
  private depth = -1;

  constructor(readonly memory: Memory) {}

  input(slot: number): Outcome {
    this.formula = this.formula.followedBy(code.input);
    this.inputs[this.inputCount++] = slot;
    return 'written';
  }

  number(value: number): Outcome {
    return this.input(this.memory.slotOfNumber(value));
  }

  /** Ends an operation whose operands have been written. */
  apply(operation: string, first: Outcome, second: Outcome = 'written'): Outcome {
    this.formula = this.formula.followedBy(operation);
    return first === 'written' && second === 'written' ? 'written' : 'undefined';
  }

  /** Takes back whatever `emit` wrote if it turns out empty. */
  tentatively(emit: Emit): Outcome {
    const { formula, inputCount } = this;
    const termCount = this.terms.length;
    const outcome = emit();
    if (outcome === 'empty') {
      this.formula = formula;
      this.inputCount = inputCount;
      // Far quicker than setting the length.
      while (this.terms.length > termCount) this.terms.pop();
    }
    return outcome;
  }

  /** Writes a term of its own, one level deeper, which adds to a slot. */
  term(emit: Emit, target: () => number): Outcome {
    const { formula, inputCount } = this;
    this.formula = nothing;
    const depth = ++this.depth;
    const outcome = emit();
    if (outcome === 'written') {
      const inputs = this.inputs.slice(inputCount, this.inputCount);
      this.terms.push({ formula: this.formula.text, inputs, target: target(), depth });
    }
    this.depth--;
    this.formula = formula;
    this.inputCount = inputCount;
    return outcome;
  }
}
