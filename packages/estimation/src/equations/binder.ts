import type { Cell, Unrolled } from '@econblocks/core';
import { evaluate } from '../formulas/evaluate.js';
import { call, coefficient, number, type Formula } from '../formulas/formula.js';
import { keyOf, type Sources } from '../formulas/sources.js';
import type { Coefficient } from './equation.js';

export interface Binding {
  readonly sources: Sources;
  /** The cell whose equation this is. */
  readonly own: Cell;
  /** Without a list, every parameter of the block is free. */
  readonly free: readonly string[] | undefined;
  readonly block: { readonly slot: string; readonly block: string };
  /** Whether all cells of a parameter are one coefficient. */
  readonly pooled: boolean;
  readonly balanced: boolean;
}

/** How many definitions deep a variable may be derived. Further down lies the whole model. */
const deepest = 4;

const zero = number(0);
const isNumber = (formula: Formula, value: number): boolean =>
  formula.type === 'number' && formula.value === value;

/** A formula's value on the model's own balanced path. */
function onPath(node: Unrolled): Formula {
  if (node.type === 'number') return node;
  if (node.type === 'call') {
    const operands = node.operands.map(onPath);
    return node.name === 'sum'
      ? operands.reduce((a, b) => call('+', a, b), zero)
      : call(node.name, ...operands);
  }
  const { label, base, variable } = node.cell;
  return { type: 'variable', name: label, growth: variable?.growth ?? 1, formula: number(base) };
}

/** Puts series in the place of a block's variables, and coefficients in that of its free parameters. */
export class Binder {
  readonly coefficients = new Map<string, Coefficient>();
  /** Variables for which nothing stands. */
  readonly missing = new Map<string, Cell>();

  constructor(private readonly binding: Binding) {}

  bind(node: Unrolled, trail: readonly string[] = [], inBase = false): Formula {
    if (node.type === 'number') return number(node.value);
    if (node.type === 'cell') {
      return node.cell.variable ? this.variable(node, trail, inBase) : this.parameter(node.cell);
    }
    const given = node.written && this.binding.sources.defined(node.written);
    if (node.written && given)
      return this.standIn(this.binding.sources.spelling(node.written), node, given);
    if (this.vanishes(node)) return zero;
    const { name } = node;
    if (name === '^' && this.vanishes(node.operands[1])) return number(1);
    const fixed = inBase || name === 'base' || name === 'path';
    const operands = node.operands.map((operand) => this.bind(operand, trail, fixed));
    const [first, second] = operands;
    if (name === 'sum' || name === '+') {
      const terms = operands.filter((term) => !isNumber(term, 0));
      return terms.length ? terms.reduce((a, b) => call('+', a, b)) : zero;
    }
    if (name === '-' && isNumber(second, 0)) return first;
    if (name === '-' && isNumber(first, 0)) return call('negate', second);
    if (name === '*' && isNumber(first, 1)) return second;
    if (['*', '/', '^'].includes(name) && isNumber(second, 1)) return first;
    return call(name, ...operands);
  }

  /** A term that a parameter of zero switches off needs no series. */
  private vanishes(node: Unrolled): boolean {
    if (node.type === 'number') return node.value === 0;
    if (node.type === 'cell')
      return !node.cell.variable && node.cell.base === 0 && !this.varies(node);
    const { name, operands } = node;
    const vanishes = (operand: Unrolled): boolean => this.vanishes(operand);
    if (name === '*') return operands.some(vanishes);
    if (['+', '-', 'sum'].includes(name)) return operands.every(vanishes);
    if (name === '^') return vanishes(operands[0]) && !vanishes(operands[1]);
    const keepsZero = ['/', 'negate', 'lag', 'base', 'path', 'index', 'change'].includes(name);
    return keepsZero && vanishes(operands[0]);
  }

  private isFree({ name, label, setting }: Cell): boolean {
    const { free, block } = this.binding;
    if (setting?.slot !== block.slot || setting.block !== block.block) return false;
    return !free || free.some((one) => [name, keyOf(label)].includes(keyOf(one)));
  }

  /** Whether a parameter is free, or is calculated from one that is. */
  private varies(node: Unrolled | undefined): boolean {
    if (node?.type === 'call') return node.operands.some((operand) => this.varies(operand));
    if (node?.type !== 'cell' || node.cell.variable) return false;
    return this.isFree(node.cell) || this.varies(node.cell.definition());
  }

  private parameter(cell: Cell): Formula {
    if (cell.setting && this.isFree(cell)) {
      const whole = this.binding.pooled || cell.alone;
      const name = whole ? cell.name : cell.label;
      const parameter = { ...cell.setting, name: cell.name, at: whole ? undefined : cell.at };
      this.coefficients.set(name, { name, start: cell.base, parameter });
      return coefficient(name);
    }
    const definition = cell.definition();
    if (!definition || !this.varies(definition)) return number(cell.base);
    return call('base', this.bind(definition, [], true));
  }

  private variable(
    node: Unrolled & { type: 'cell' },
    trail: readonly string[],
    inBase: boolean,
  ): Formula {
    const { sources, own } = this.binding;
    const { cell, written } = node;
    const isOwn = cell.alone || cell.at.every((member) => own.at.includes(member));
    const given =
      sources.defined(cell.label, written ?? cell.label, cell.name) ??
      sources.column(cell.label) ??
      (isOwn ? sources.column(cell.name) : undefined);
    if (!given && cell.variable?.addFactor) return zero;
    const formula = given ?? this.derived(cell, trail);
    if (formula && !given && isNumber(formula, 0)) return zero;
    if (!formula && !inBase) this.missing.set(cell.label, cell);
    return this.standIn(nameOf(cell, this.binding), node, formula ?? number(cell.base));
  }

  private derived(cell: Cell, trail: readonly string[]): Formula | undefined {
    const isCircular = [this.binding.own.label, ...trail].includes(cell.label);
    // Inside a derivation, one variable that is missing settles it.
    const isHopeless = trail.length > 0 && this.missing.size > 0;
    const definition =
      isCircular || isHopeless || trail.length >= deepest ? undefined : cell.definition();
    if (!definition) return undefined;
    const attempt = new Binder(this.binding);
    const formula = attempt.bind(definition, [...trail, cell.label]);
    if (attempt.missing.size > 0) return undefined;
    for (const [name, found] of attempt.coefficients) this.coefficients.set(name, found);
    return formula;
  }

  private standIn(name: string, node: Unrolled, formula: Formula): Formula {
    const path = (year: number): number =>
      evaluate(call('path', onPath(node)), year, { baseYear: 0 }).value;
    const growth = node.type === 'cell' ? node.cell.variable?.growth : path(1) / path(0);
    return { type: 'variable', name, formula, growth: (this.binding.balanced && growth) || 1 };
  }
}

/** Subscripts are shown only where they tell cells apart. */
export function nameOf(cell: Cell, { pooled, own }: Pick<Binding, 'pooled' | 'own'>): string {
  const isImplied = pooled && cell.at.every((member) => own.at.includes(member));
  return cell.alone || isImplied ? cell.name : cell.label;
}
