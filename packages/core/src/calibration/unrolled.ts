import { Frame } from '../algebra/frame.js';
import { parseExpression } from '../algebra/parse.js';
import { cellName, membersAt } from '../algebra/quantity.js';
import { spellOutPowerMean } from '../algebra/shorthand.js';
import { binary, call, type Expression, type Reference } from '../algebra/syntax.js';
import type { Kind } from '../block.js';
import type { Component, ModelQuantity, Stated } from '../composition/model.js';
import { inputError, suggest } from '../errors.js';
import { defines } from './base-year.js';
import type { Expanded, System } from './system.js';

/** One cell of a variable, parameter or table. */
export interface Cell {
  readonly name: string;
  readonly at: readonly string[];
  /** `wage[skilled]` */
  readonly label: string;
  /** Whether its quantity has no other cell. */
  readonly alone: boolean;
  readonly base: number;
  /** Only for a variable: its kind, and its yearly factor of growth on the balanced path. */
  readonly variable?: { readonly kind: Kind; readonly growth: number; readonly addFactor: boolean };
  /** Only for a parameter of a block that a study may set. */
  readonly setting?: { slot: string; block: string; min?: number; max?: number };
  /** What `x = …` or `index(x) = …` gives, the terms of an open sum, or a calibrated parameter's formula. */
  definition(): Unrolled | undefined;
}

/** A formula for one cell: sums are spelt out, conditions decided, and operators are calls. */
export type Unrolled = { readonly written?: Expression } & (
  | { readonly type: 'number'; readonly value: number }
  | { readonly type: 'cell'; readonly cell: Cell }
  | { readonly type: 'call'; readonly name: string; readonly operands: readonly Unrolled[] }
);

export interface CellEquation {
  /** The cell that it is paired with. */
  readonly cell: Cell;
  readonly block: { readonly slot: string; readonly block: string };
  readonly inequality: boolean;
  sides(): { readonly left: Unrolled; readonly right: Unrolled };
}

const zero: Unrolled = { type: 'number', value: 0 };

function unroll(node: Expression, frame: Frame, system: Expanded): Unrolled {
  const applied = (name: string, operands: readonly Expression[]): Unrolled => ({
    type: 'call',
    name,
    operands: operands.map((operand) => unroll(operand, frame, system)),
    written: node,
  });
  if (node.type === 'number') return node;
  if (node.type === 'member') throw inputError(`'${node.name}' stands where a number should.`);
  if (node.type === 'unary') return applied('negate', [node.operand]);
  if (node.type === 'binary') return applied(node.operator, [node.left, node.right]);
  if (node.type === 'reference') {
    const quantity = frame.scope.quantity(node.name) as ModelQuantity;
    const cell = cellAt(system, quantity, frame.position(quantity, node.subscripts)());
    return cell ? { type: 'cell', cell, written: node } : zero;
  }
  const { name, operands, domain } = node;
  if (name === 'ces' || name === 'cet') {
    return { ...unroll(spellOutPowerMean(node), frame, system), written: node };
  }
  if (name === 'constant') return unroll(operands[0], frame, system);
  if (name === 'if') {
    const branch = operands[frame.condition(operands[0])() ? 1 : 2];
    return branch ? unroll(branch, frame, system) : zero;
  }
  if (!domain) return applied(name, operands);
  const terms: Unrolled[] = [];
  const inner = frame.enter(domain);
  inner.each(() => terms.push(unroll(operands[0], inner.frame, system)));
  return { type: 'call', name, operands: terms, written: node };
}

type Naming = Stated & { readonly cell: Reference };

/** Visits each cell that a statement is about. */
function eachCell(
  { owner, domain, cell }: Naming,
  system: Expanded,
  visit: (position: number, frame: Frame) => void,
): void {
  const { frame, each } = new Frame(owner.scope, system.baseYear.cellsOf).enter(domain);
  const position = frame.position(owner.scope.quantity(cell.name), cell.subscripts);
  each(() => visit(position(), frame));
}

function formulasAt(at: number, stated: Naming, formula: Expression, system: Expanded): Unrolled[] {
  const found: Unrolled[] = [];
  eachCell(stated, system, (position, frame) => {
    if (position === at) found.push(unroll(formula, frame, system));
  });
  return found;
}

function definitionOf(system: Expanded, quantity: ModelQuantity, at: number): Unrolled | undefined {
  const { model, layout, baseYear, equations } = system;
  if (quantity.type === 'constant') {
    const { owner, name, target, declaration } = quantity;
    if (declaration.base === undefined || declaration.calibratedTo) return undefined;
    const cell: Reference = { type: 'reference', name, subscripts: [] };
    const stated = { owner, place: name, domain: target, cell };
    return formulasAt(at, stated, parseExpression(declaration.base), system)[0];
  }
  if (quantity.type !== 'variable') return undefined;
  if (quantity.declaration.role === 'sum') {
    const operands = model.addends
      .filter(({ variable }) => variable === quantity)
      .flatMap((addend) => formulasAt(at, addend, addend.amount, system));
    return { type: 'call', name: 'sum', operands };
  }
  const row = equations.rows.get(
    layout.of(quantity).start + baseYear.cellsOf(quantity).numbers[at],
  );
  const equation = model.equations.find((other) => other === row?.source);
  if (!equation) return undefined;
  const { left, right, cell } = equation;
  const isIndex = left.type === 'call' && left.name === 'index';
  if (!defines({ ...equation, left: isIndex ? left.operands[0] : left })) return undefined;
  const level = isIndex ? binary(call('path', [cell]), '*', right) : right;
  return formulasAt(at, equation, level, system)[0];
}

/** A parameter that is zero still has its cell, since another value may be tried for it. */
function cellAt(system: Expanded, quantity: ModelQuantity, position: number): Cell | undefined {
  const { numbers, base } = system.baseYear.cellsOf(quantity);
  const { name } = quantity;
  if (position < 0 || (quantity.type === 'variable' && numbers[position] < 0)) return undefined;
  const at = membersAt(quantity, position);
  const cell = {
    name,
    at,
    label: cellName(name, at),
    alone: (quantity.constant ? numbers : base).length === 1,
    base: base[numbers[position]] ?? 0,
    definition: () => definitionOf(system, quantity, position),
  };
  if (quantity.type === 'variable') {
    const addFactor = quantity.declaration.role === 'exogenous' && name.endsWith('AddFactor');
    const growth = system.baseYear.growthOf(quantity);
    return { ...cell, variable: { kind: quantity.kind, growth, addFactor } };
  }
  if (quantity.type !== 'setting' || quantity.owner.slots.length === 0) return cell;
  const { owner, declaration } = quantity;
  // An option may also shape the block, through `derive`.
  const { block } = system.model.chosen[system.model.components.indexOf(owner) - 1].entry;
  if (block.derive && Object.hasOwn(owner.options, name)) return cell;
  const { min, max } = declaration;
  return { ...cell, setting: { slot: owner.slots[0].name, block: owner.name, min, max } };
}

/** The equations of a slot, or of a block in use, cell by cell. */
export function cellEquations({ parts: system }: System, slotOrBlock: string): CellEquation[] {
  const blocks = system.model.components.slice(1);
  const slotsOf = ({ slots }: Component): string[] => slots.map(({ name }) => name);
  const inSlot = blocks.filter((block) => slotsOf(block).includes(slotOrBlock));
  const owners = inSlot.length ? inSlot : blocks.filter(({ name }) => name === slotOrBlock);
  if (owners.length === 0) {
    throw inputError(
      `the model has no slot or block "${slotOrBlock}" in use.`,
      suggest(slotOrBlock, [...blocks.flatMap(slotsOf), ...blocks.map(({ name }) => name)]),
    );
  }
  const slots = [...new Set(owners.map((owner) => slotsOf(owner)[0]))];
  if (!inSlot.length && slots.length > 1) {
    throw inputError(`"${slotOrBlock}" is a block in ${slots.join(' and ')}.`, 'Name the slot.');
  }
  const found: CellEquation[] = [];
  for (const equation of system.model.equations.filter(({ owner }) => owners.includes(owner))) {
    const block = { slot: equation.owner.slots[0].name, block: equation.owner.name };
    eachCell(equation, system, (position) => {
      const cell = cellAt(system, equation.variable, position);
      const side = (formula: Expression): Unrolled =>
        formulasAt(position, equation, formula, system)[0];
      const sides: CellEquation['sides'] = () => ({
        left: side(equation.left),
        right: side(equation.right),
      });
      if (cell) found.push({ cell, block, inequality: equation.inequality, sides });
    });
  }
  return found;
}
