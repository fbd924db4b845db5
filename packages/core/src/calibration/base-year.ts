import { Newton } from '@econblocks/solver';
import { parseExpression } from '../algebra/parse.js';
import { cellName, cellsFrom, membersAt, type Cells, type Quantity } from '../algebra/quantity.js';
import { binary, reference, type Expression, type Reference } from '../algebra/syntax.js';
import type {
  Model,
  ModelConstant,
  ModelEquation,
  ModelQuantity,
  ModelTable,
  ModelVariable,
  Stated,
} from '../composition/model.js';
import { undefinedTerm } from '../diagnosis/undefined-term.js';
import { innermost, inputError, listSome } from '../errors.js';
import { Expansion } from './expansion.js';
import { settle, type SettledParameter } from './settings.js';

type Calculated = ModelVariable | ModelConstant;

interface Formula extends Stated {
  readonly cell: Reference;
  readonly amount: Expression;
}

/** Whether an equation reads `x[…] = …`, and so gives x's base value too. */
export function defines({ left, cell, inequality }: ModelEquation): boolean {
  if (inequality || left.type !== 'reference' || left.name !== cell.name) return false;
  return !left.subscripts.length || JSON.stringify(left) === JSON.stringify(cell);
}

function tableValues({ table, sets, name }: ModelTable): Map<number, number> {
  const offsets = sets.map(({ members }) => new Map(members.map((member, at) => [member, at])));
  const values = new Map<number, number>();
  for (const { at, value } of table.cells) {
    const position = offsets.reduce((sum, offset, dimension) => {
      return sum * offset.size + (offset.get(at[dimension]) ?? NaN);
    }, 0);
    if (Number.isNaN(position)) throw inputError(`${cellName(name, at)} is outside its sets.`);
    values.set(position, (values.get(position) ?? 0) + value);
  }
  return values;
}

/** Works out which cells exist and their base-year values, each quantity when it is first read. */
export class BaseYear {
  readonly settled = new Map<ModelQuantity, SettledParameter>();
  /** Every quantity that something has read. */
  readonly known = new Map<Quantity, Cells>();
  private readonly pending: Quantity[] = [];

  constructor(private readonly model: Model) {}

  readonly cellsOf = (quantity: Quantity): Cells => {
    const known = this.known.get(quantity);
    if (known) return known;
    if (this.pending.includes(quantity)) {
      const loop = [...this.pending.slice(this.pending.indexOf(quantity)), quantity];
      throw inputError(
        `base-year values depend on each other: ${loop.map(({ name }) => name).join(' → ')}.`,
        'Give one of them a `base` that follows from the data.',
      );
    }
    this.pending.push(quantity);
    const values = this.valuesOf(quantity as ModelQuantity);
    this.pending.pop();
    if (quantity.constant) for (const [at, value] of values) if (value === 0) values.delete(at);
    const cells = cellsFrom(quantity, values);
    this.known.set(quantity, cells);
    return cells;
  };

  /** The yearly factor of growth on the balanced path. */
  readonly growthOf = (quantity: Quantity): number => {
    const variable = quantity as ModelQuantity;
    if (variable.type !== 'variable') return 1;
    const { scope } = this.model.components[0];
    return Object.entries(variable.kind.exponents).reduce((growth, [trend, exponent]) => {
      const rate = this.cellsOf(scope.quantity(this.model.backbone.trends[trend])).base[0] ?? 0;
      return growth * (1 + rate) ** exponent;
    }, 1);
  };

  private valuesOf(quantity: ModelQuantity): Map<number, number> {
    if (quantity.type === 'table') return tableValues(quantity);
    if (quantity.type === 'setting') {
      const settled = settle(quantity, this.model);
      this.settled.set(quantity, settled);
      return new Map(settled.values);
    }
    return innermost(`${quantity.owner.label}, base value of ${quantity.name}`, () => {
      const values = this.calculate(quantity);
      if (quantity.declaration.calibratedTo) this.swap(quantity, values);
      if (quantity.type === 'variable' && quantity.kind.sign === 'positive') {
        this.refuse(quantity, values, 'must be above zero, but is not', (value) => value <= 0);
      }
      return values;
    });
  }

  private refuse(
    quantity: Calculated,
    values: ReadonlyMap<number, number>,
    problem: string,
    isWrong: (value: number) => boolean,
    cause = '',
  ): void {
    const wrong = [...values]
      .filter(([, value]) => isWrong(value))
      .map(([at, value]) => `${cellName(quantity.name, membersAt(quantity, at))} = ${value}`);
    if (wrong.length === 0) return;
    throw inputError(
      `the ${quantity.declaration.meaning} ${problem}.`,
      listSome(wrong),
      cause,
      'Correct those cells of the data, or merge their accounts with others.',
    );
  }

  private declared(quantity: Calculated): Stated {
    const { owner, name, target } = quantity;
    return { owner, place: `${owner.label}, base value of ${name}`, domain: target };
  }

  private formulasFor(quantity: Calculated): readonly Formula[] {
    const { base, calibratedTo } = quantity.declaration;
    if (base !== undefined || calibratedTo) {
      const cell = reference(quantity.name, quantity.indices);
      return [{ ...this.declared(quantity), cell, amount: parseExpression(base ?? '0') }];
    }
    if (quantity.type === 'variable' && quantity.declaration.role === 'sum') {
      return this.model.addends.filter(({ variable }) => variable === quantity);
    }
    const own = this.model.equations.filter(({ variable }) => variable === quantity);
    if (own.length > 0 && own.every(defines)) {
      return own.map((equation) => ({ ...equation, amount: equation.right }));
    }
    throw inputError(
      'nothing gives it.',
      `Declare a \`base\`, or write its equation as "${quantity.name} = …".`,
    );
  }

  /** A cell exists where its `where` holds; without one, wherever its formula is not empty. */
  private calculate(quantity: Calculated): Map<number, number> {
    const expansion = new Expansion(this.cellsOf);
    const values = new Map<number, number>();
    const listed =
      quantity.target.where || !quantity.sets.length || quantity.declaration.calibratedTo;
    if (listed) {
      expansion.forEach(this.declared(quantity), (frame) => {
        const position = frame.position(quantity, []);
        return () => values.set(position(), 0);
      });
    }
    const slots = new Map<number, number>();
    for (const formula of this.formulasFor(quantity)) {
      expansion.forEach(formula, (frame) => {
        const position = frame.position(quantity, formula.cell.subscripts);
        const add = expansion.adder(formula.amount, frame);
        const slot = expansion.slotsBy(slots, position);
        return () => (listed ? values.has(position()) : position() >= 0) && add(slot);
      });
    }
    const results = expansion.memory.atBase(this.growthOf);
    const program = expansion.program();
    program.run(results);
    if (!quantity.declaration.calibratedTo) {
      this.model.trial?.steps.push({
        quantity,
        memory: expansion.memory,
        slots,
        by: { program, values: results },
      });
    }
    for (const [position, slot] of slots) values.set(position, results[slot]);
    const broken = [...slots.values()].find((slot) => !Number.isFinite(results[slot]));
    if (broken !== undefined) {
      const named = { baseYear: this, memory: expansion.memory };
      const cause = undefinedTerm(named, program, results, broken);
      this.refuse(quantity, values, 'is undefined', (value) => !Number.isFinite(value), cause);
    }
    return values;
  }

  /** Frees the quantity, and solves the equations of a variable that stays at its observed value. */
  private swap(freed: Calculated, values: Map<number, number>): void {
    const fixed = freed.owner.scope.quantity(freed.declaration.calibratedTo ?? '');
    const fixedCells = this.cellsOf(fixed);
    const guess = cellsFrom(freed, values);
    const expansion = new Expansion((other) => (other === freed ? guess : this.cellsOf(other)));
    const start = expansion.memory.startOf(freed, guess);
    const residuals = new Map<number, number>();
    const alike =
      freed.sets.length === fixed.sets.length &&
      freed.sets.every((set, at) => set === fixed.sets[at]);
    const isFreed = (position: number): boolean => !alike || values.has(position);
    for (const equation of this.model.equations) {
      if (equation.variable !== fixed || equation.owner !== freed.owner) continue;
      expansion.forEach(equation, (frame) => {
        const position = frame.position(fixed, equation.cell.subscripts);
        const add = expansion.adder(binary(equation.left, '-', equation.right), frame);
        const slot = expansion.slotsBy(residuals, position);
        return () => fixedCells.numbers[position()] >= 0 && isFreed(position()) && add(slot);
      });
    }
    if (residuals.size !== values.size) {
      throw inputError(
        `it has ${values.size} cells, but this block has ${residuals.size} equations for ${fixed.name}.`,
        `Declare it \`where\` ${fixed.name} exists.`,
      );
    }
    const slots = expansion.memory.atBase(this.growthOf);
    const newton = new Newton({
      program: expansion.program(),
      values: slots,
      residuals: Int32Array.from(residuals.values()),
      unknowns: guess.positions.map((_, cell) => start + cell),
      typical: guess.base.map((value) => Math.abs(value) || 1),
    });
    const trouble = newton.solve();
    if (trouble) {
      const cells = trouble.rows.map((row) => membersAt(fixed, [...residuals.keys()][row]));
      throw inputError(
        `no value of it reproduces ${listSome(cells.map((at) => cellName(fixed.name, at)))}.`,
        'Check those cells of the data, or give a first guess as its `base`.',
      );
    }
    guess.positions.forEach((position, cell) => values.set(position, slots[start + cell]));
    this.model.trial?.steps.push({
      quantity: freed,
      memory: expansion.memory,
      slots: new Map([...guess.positions].map((position, cell) => [position, start + cell])),
      by: newton,
    });
  }
}
