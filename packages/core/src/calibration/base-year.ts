import { Newton } from '@econblocks/solver';
import { countFrom, picked, pickedValues, union } from '../algebra/lists.js';
import { parseExpression } from '../algebra/parse.js';
import {
  cellName,
  cellsFrom,
  entriesOf,
  membersAt,
  numbered,
  type Cells,
  type Entries,
  type Quantity,
} from '../algebra/quantity.js';
import { binary, reference, type Expression, type Reference } from '../algebra/syntax.js';
import type {
  Component,
  Model,
  ModelAddend,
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

function tableValues({ table, sets, name }: ModelTable, { scope }: Component): Entries {
  const values = new Map<number, number>();
  for (const { at, value } of table.cells) {
    let position = 0;
    for (let dimension = 0; dimension < sets.length; dimension++) {
      const { members, positions } = sets[dimension];
      const offset = positions[scope.members.idOf(at[dimension])];
      if (!(offset >= 0)) throw inputError(`${cellName(name, at)} is outside its sets.`);
      position = position * members.length + offset;
    }
    values.set(position, (values.get(position) ?? 0) + value);
  }
  return entriesOf(values);
}

function byVariable<One extends ModelEquation | ModelAddend>(
  all: readonly One[],
): Map<Quantity, One[]> {
  const groups = new Map<Quantity, One[]>(all.map(({ variable }) => [variable, []]));
  for (const one of all) groups.get(one.variable)?.push(one);
  return groups;
}

/** As a share of an equation's terms. Solving on to this may stall, which does no harm. */
const rounding = 1e-15;

const isNotPositive = (value: number): boolean => value <= 0;
const isUndefined = (value: number): boolean => !Number.isFinite(value);

/** Works out which cells exist and their base-year values, each quantity when it is first read. */
export class BaseYear {
  readonly settled = new Map<ModelQuantity, SettledParameter>();
  /** Every quantity that something has read. */
  readonly known = new Map<Quantity, Cells>();
  private readonly pending: Quantity[] = [];
  private readonly equations: ReadonlyMap<Quantity, readonly ModelEquation[]>;
  private readonly addends: ReadonlyMap<Quantity, readonly ModelAddend[]>;

  constructor(private readonly model: Model) {
    this.equations = byVariable(model.equations);
    this.addends = byVariable(model.addends);
  }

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
    const cells = cellsFrom(quantity, values);
    this.known.set(quantity, cells);
    return cells;
  };

  /** The yearly factor of growth on the balanced path. */
  readonly growthOf = (quantity: Quantity): number => {
    const variable = quantity as ModelQuantity;
    if (variable.type !== 'variable') return 1;
    const { scope } = this.model.components[0];
    const { exponents } = variable.kind;
    let growth = 1;
    for (const trend in exponents) {
      const rate = this.cellsOf(scope.quantity(this.model.backbone.trends[trend])).base[0] ?? 0;
      growth *= (1 + rate) ** exponents[trend];
    }
    return growth;
  };

  private valuesOf(quantity: ModelQuantity): Entries {
    if (quantity.type === 'table') return tableValues(quantity, this.model.components[0]);
    if (quantity.type === 'setting') {
      const settled = settle(quantity, this.model);
      this.settled.set(quantity, settled);
      return { positions: countFrom(0, settled.values.length), base: settled.values };
    }
    return innermost(`${quantity.owner.label}, base value of ${quantity.name}`, () => {
      const values = this.calculate(quantity);
      if (quantity.declaration.calibratedTo) this.swap(quantity, values);
      if (quantity.type === 'variable' && quantity.kind.sign === 'positive') {
        if (values.base.some(isNotPositive)) {
          this.refuse(quantity, values, 'must be above zero, but is not', isNotPositive);
        }
      }
      return values;
    });
  }

  private refuse(
    quantity: Calculated,
    { positions, base }: Entries,
    problem: string,
    isWrong: (value: number) => boolean,
    cause = '',
  ): never {
    const wrong = [...base].flatMap((value, cell) =>
      isWrong(value)
        ? `${cellName(quantity.name, membersAt(quantity, positions[cell]))} = ${value}`
        : [],
    );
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
      return this.addends.get(quantity) ?? [];
    }
    const own = this.equations.get(quantity) ?? [];
    if (own.length > 0 && own.every(defines)) {
      return own.map((equation) => ({ ...equation, amount: equation.right }));
    }
    throw inputError(
      'nothing gives it.',
      `Declare a \`base\`, or write its equation as "${quantity.name} = …".`,
    );
  }

  /** Where its `where` holds. Nothing if its formulas are to decide. */
  private listed(quantity: Calculated, expansion: Expansion): Int32Array | undefined {
    if (!quantity.target.where && !quantity.sets.length) return Int32Array.of(0);
    if (!quantity.target.where && !quantity.declaration.calibratedTo) return undefined;
    const declared = this.declared(quantity);
    return expansion.over(declared, (cells) =>
      union([cells.list(cells.indexing.position(quantity, [])).keys[0]]),
    );
  }

  /** A cell exists where its `where` holds; without one, wherever its formula is not empty. */
  private calculate(quantity: Calculated): Entries {
    const expansion = new Expansion(this.cellsOf);
    const { memory } = expansion;
    const listed = this.listed(quantity, expansion);
    const listedNumbers = listed && numbered(quantity, listed);
    const written = this.formulasFor(quantity).map((formula) =>
      expansion.over(formula, (cells) => {
        const position = cells.indexing.position(quantity, formula.cell.subscripts);
        const amount = cells.lower(formula.amount);
        const key = listedNumbers
          ? cells.indexing.template.lookup(listedNumbers, position)
          : position;
        return cells.having(key).write(amount, position);
      }),
    );
    const positions = listed ?? union(written.map(({ keys }) => keys[0]));
    const numbers = listedNumbers ?? numbered(quantity, positions);
    const slots = countFrom(memory.allocate(positions.length), positions.length);
    for (const { keys, addTo } of written) addTo(picked(slots, picked(numbers, keys[0])));

    const results = memory.atBase(this.growthOf);
    const program = expansion.program();
    program.run(results);
    if (!quantity.declaration.calibratedTo) {
      const by = { program, values: results };
      this.model.trial?.steps.push({ quantity, memory, positions, slots, by });
    }
    const values = { positions, base: results.slice(results.length - positions.length) };
    const broken = values.base.findIndex(isUndefined);
    if (broken < 0) return values;
    const cause = undefinedTerm({ baseYear: this, memory }, program, results, slots[broken]);
    return this.refuse(quantity, values, 'is undefined', isUndefined, cause);
  }

  /** Frees the quantity, and solves the equations of a variable that stays at its observed value. */
  private swap(freed: Calculated, { positions, base }: Entries): void {
    const fixed = freed.owner.scope.quantity(freed.declaration.calibratedTo ?? '');
    const fixedCells = this.cellsOf(fixed);
    const guess = { numbers: numbered(freed, positions), positions, base: base.slice() };
    const expansion = new Expansion((other) => (other === freed ? guess : this.cellsOf(other)));
    const { memory } = expansion;
    const unknowns = countFrom(memory.startOf(freed, guess), positions.length);
    const alike =
      freed.sets.length === fixed.sets.length &&
      freed.sets.every((set, at) => set === fixed.sets[at]);
    const written = (this.equations.get(fixed) ?? [])
      .filter(({ owner }) => owner === freed.owner)
      .map((equation) =>
        expansion.over(equation, (all) => {
          const { template } = all.indexing;
          const position = all.indexing.position(fixed, equation.cell.subscripts);
          const gap = all.lower(binary(equation.left, '-', equation.right));
          const existing = all.having(template.lookup(fixedCells.numbers, position));
          const cells = alike
            ? existing.having(template.lookup(guess.numbers, position))
            : existing;
          return cells.write(gap, position);
        }),
      );
    const held = union(written.map(({ keys }) => keys[0]));
    if (held.length !== positions.length) {
      throw inputError(
        `it has ${positions.length} cells, but this block has ${held.length} equations for ${fixed.name}.`,
        `Declare it \`where\` ${fixed.name} exists.`,
      );
    }
    const rows = numbered(fixed, held);
    const residuals = countFrom(memory.allocate(held.length), held.length);
    for (const { keys, addTo } of written) addTo(picked(residuals, picked(rows, keys[0])));
    const values = memory.atBase(this.growthOf);
    const typical = base.map((value) => Math.abs(value) || 1);
    const newton = new Newton({
      program: expansion.program(),
      values,
      residuals,
      unknowns,
      typical,
    });
    const trouble = newton.solve();
    if (trouble) {
      const cells = trouble.rows.map((row) => membersAt(fixed, held[row]));
      throw inputError(
        `no value of it reproduces ${listSome(cells.map((at) => cellName(fixed.name, at)))}.`,
        'Check those cells of the data, or give a first guess as its `base`.',
      );
    }
    // What is left here, every year of a baseline would have to solve again.
    newton.solve(rounding);
    base.set(pickedValues(values, unknowns));
    this.model.trial?.steps.push({
      quantity: freed,
      memory,
      positions,
      slots: unknowns,
      by: newton,
    });
  }
}
