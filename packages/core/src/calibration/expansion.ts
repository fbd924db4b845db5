import { compile } from '@econblocks/solver';
import { Frame } from '../algebra/frame.js';
import { lower } from '../algebra/lower.js';
import { Memory } from '../algebra/memory.js';
import type { Cells, Quantity } from '../algebra/quantity.js';
import type { Expression } from '../algebra/syntax.js';
import { Writer, type Emit } from '../algebra/writer.js';
import type { Stated } from '../composition/model.js';
import { innermost, inputError } from '../errors.js';

/** Turns statements into the solver's terms, cell by cell, over one memory. */
export class Expansion {
  readonly writer: Writer;

  constructor(
    private readonly cellsOf: (quantity: Quantity) => Cells,
    readonly memory = new Memory(),
  ) {
    this.writer = new Writer(memory);
  }

  /** `prepare` compiles what it needs, and returns what to do in each cell of the domain. */
  forEach({ owner, place, domain }: Stated, prepare: (frame: Frame) => () => void): void {
    innermost(place, () => {
      const { frame, each } = new Frame(owner.scope, this.cellsOf).enter(domain);
      each(prepare(frame));
    });
  }

  /** Compiles a formula. The result adds the current cell's value to a slot, unless it is empty. */
  adder(formula: Expression | Emit, frame: Frame): (target: () => number) => boolean {
    const emit = typeof formula === 'function' ? formula : lower(formula, frame, this.writer);
    return (target) => {
      const outcome = this.writer.term(emit, target);
      if (outcome !== 'undefined') return outcome === 'written';
      throw inputError(
        `at [${frame.members().join(', ')}] it divides by an empty cell, or takes the log of one.`,
        'The data have nothing there. Leave the cell out with `where` or if(…).',
      );
    };
  }

  /** Hands out one slot for each key, on first use. */
  slotsBy<Key>(slots: Map<Key, number>, key: () => Key): () => number {
    return () => {
      const at = key();
      let slot = slots.get(at);
      if (slot === undefined) slots.set(at, (slot = this.memory.allocate()));
      return slot;
    };
  }

  program(): ReturnType<typeof compile> {
    return compile(this.writer.terms);
  }
}
