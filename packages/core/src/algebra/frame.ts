import { inputError, suggest } from '../errors.js';
import type { Cells, Quantity } from './quantity.js';
import type { IndexSet, Members } from './sets.js';
import { reference, type Domain, type Expression, type Reference } from './syntax.js';

/** The names that one block's formulas can see. Lookups of unknown names throw. */
export interface Scope {
  readonly members: Members;
  quantity(name: string): Quantity;
  set(name: string): IndexSet;
  usualSet(index: string): IndexSet;
  mapping(name: string): ReadonlyMap<string, string>;
  /** The value of an option that is a word. */
  word(name: string): string | undefined;
}

interface Binding {
  readonly set: IndexSet;
  /** The id of the member that the index stands at. */
  current: number;
}

/** A formula's bound indices. It compiles subscripts and conditions to closures that read them. */
export class Frame {
  constructor(
    readonly scope: Scope,
    readonly cellsOf: (quantity: Quantity) => Cells,
    private readonly bindings: ReadonlyMap<string, Binding> = new Map(),
  ) {}

  /** Binds a domain's indices. `each` then visits every combination that meets its condition. */
  enter({ binders, where }: Domain): { frame: Frame; each: (visit: () => void) => void } {
    const bindings = new Map(this.bindings);
    const own = binders.map(({ index, set }) => {
      if (bindings.has(index)) {
        throw inputError(`the index "${index}" is already in use.`, 'Give this one another name.');
      }
      const binding = { set: set ? this.scope.set(set) : this.scope.usualSet(index), current: -1 };
      bindings.set(index, binding);
      return binding;
    });
    const frame = new Frame(this.scope, this.cellsOf, bindings);
    const holds = where && frame.condition(where);
    const walk = (depth: number, visit: () => void): void => {
      if (depth === own.length) {
        if (!holds || holds()) visit();
        return;
      }
      const binding = own[depth];
      const { ids } = binding.set;
      for (let at = 0; at < ids.length; at++) {
        binding.current = ids[at];
        walk(depth + 1, visit);
      }
    };
    return { frame, each: (visit) => walk(0, visit) };
  }

  /** The members that the indices stand at now. */
  members(): string[] {
    return [...this.bindings.values()].map(({ current }) => this.scope.members.names[current]);
  }

  /** The position in the quantity's full table, or -1 if a mapping leads outside it. */
  position(quantity: Quantity, written: readonly Expression[]): () => number {
    const { name, sets, indices } = quantity;
    const subscripts = written.length ? written : indices.map((index) => reference(index));
    if (subscripts.length !== sets.length) {
      throw inputError(
        `${name} has ${written.length} subscripts here, but takes ${sets.length}.`,
        sets.length ? `Give one for each of: ${sets.map((set) => set.name).join(', ')}.` : '',
      );
    }
    const members = subscripts.map((subscript, at) => this.member(subscript, sets[at], name));
    return () => {
      let position = 0;
      for (let at = 0; at < sets.length; at++) {
        const offset = sets[at].positions[members[at]()];
        if (offset === undefined) return -1;
        position = position * sets[at].ids.length + offset;
      }
      return position;
    };
  }

  /** The number of the cell that a reference names, or -1 if it is empty. */
  cell({ name, subscripts }: Reference): {
    quantity: Quantity;
    cells: Cells;
    number: () => number;
  } {
    const quantity = this.scope.quantity(name);
    const cells = this.cellsOf(quantity);
    const position = this.position(quantity, subscripts);
    const number = (): number => {
      const at = position();
      return at < 0 ? -1 : cells.numbers[at];
    };
    return { quantity, cells, number };
  }

  /** Conditions read the base year. A bare reference asks whether its cell exists. */
  condition(node: Expression): () => boolean {
    if (node.type === 'reference' && node.name === 'always') return () => true;
    if (node.type === 'reference') {
      const { number } = this.cell(node);
      return () => number() >= 0;
    }
    if (node.type === 'unary' && node.operator === 'not') {
      const operand = this.condition(node.operand);
      return () => !operand();
    }
    if (node.type !== 'binary') return this.tooComplex();
    const { operator, left, right } = node;
    if (operator === 'and' || operator === 'or') {
      const [first, second] = [this.condition(left), this.condition(right)];
      return operator === 'and' ? () => first() && second() : () => first() || second();
    }
    if (operator === 'is') {
      const [first, second] = [this.member(left), this.member(right)];
      return () => first() >= 0 && first() === second();
    }
    if (operator === 'in' && right.type === 'reference') {
      const [member, { positions }] = [this.member(left), this.scope.set(right.name)];
      return () => positions[member()] !== undefined;
    }
    const [a, b] = [this.baseValue(left), this.baseValue(right)];
    const comparisons: Partial<Record<string, () => boolean>> = {
      '=': () => a() === b(),
      '<': () => a() < b(),
      '>': () => a() > b(),
      '<=': () => a() <= b(),
      '>=': () => a() >= b(),
    };
    return comparisons[operator] ?? this.tooComplex();
  }

  private baseValue(node: Expression): () => number {
    if (node.type === 'number') return () => node.value;
    if (node.type === 'unary' && node.operator === '-') {
      const operand = this.baseValue(node.operand);
      return () => -operand();
    }
    if (node.type !== 'reference') return this.tooComplex();
    const { cells, number } = this.cell(node);
    return () => cells.base[number()] ?? 0;
  }

  private tooComplex(): never {
    throw inputError(
      'a condition can only compare single cells and numbers.',
      'Put the calculation in a parameter, and test that.',
    );
  }

  private member(node: Expression, within?: IndexSet, owner?: string): () => number {
    const { members } = this.scope;
    if (node.type === 'call' && node.operands.length === 1) {
      const images = new Map<number, number>();
      for (const [from, to] of this.scope.mapping(node.name)) {
        images.set(members.idOf(from), members.idOf(to));
      }
      const operand = this.member(node.operands[0]);
      return () => images.get(operand()) ?? -1;
    }
    if (node.type !== 'member' && node.type !== 'reference') {
      throw inputError('a subscript must be an index, a quoted member or a mapping of one.');
    }
    const binding = node.type === 'reference' ? this.bindings.get(node.name) : undefined;
    const literal = node.type === 'member' ? node.name : this.scope.word(node.name);
    if (!binding && literal === undefined) {
      throw inputError(
        `the index "${node.name}" is not bound here${owner ? `, in ${owner}` : ''}.`,
        `Sum over it, or use a bound one. ${suggest(node.name, this.bindings.keys())}`,
      );
    }
    const stray = (binding?.set.members ?? [literal ?? '']).find(
      (member) => within && within.positions[members.idOf(member)] === undefined,
    );
    if (within && stray !== undefined) {
      throw inputError(
        `${owner} takes ${within.name} where it has "${node.name}", and "${stray}" is not one.`,
        binding ? 'Check the order of the subscripts.' : suggest(stray, within.members),
      );
    }
    if (binding) return () => binding.current;
    const id = members.idOf(literal ?? '');
    return () => id;
  }
}
