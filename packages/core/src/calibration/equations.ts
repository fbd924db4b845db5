import { code, type Program } from '@econblocks/solver';
import type { Frame } from '../algebra/frame.js';
import { lower } from '../algebra/lower.js';
import { binary, call, type Expression } from '../algebra/syntax.js';
import type { Emit } from '../algebra/writer.js';
import type { Model, ModelEquation, Stated } from '../composition/model.js';
import { inputError, listSome } from '../errors.js';
import type { BaseYear } from './base-year.js';
import { Expansion } from './expansion.js';
import type { Layout } from './layout.js';

export interface Row {
  /** The slot of the cell that the equation is paired with. */
  readonly unknown: number;
  readonly residual: number;
  readonly source: Pick<Stated, 'owner' | 'place'> & { readonly text?: string };
}

export interface Equations {
  readonly program: Program;
  /** By the slot of their cell. */
  readonly rows: ReadonlyMap<number, Row>;
}

/** min(variable, slack), each over its own size: zero only if one is zero and neither negative. */
function complementarity(
  { left, right, cell }: ModelEquation,
  frame: Frame,
  { writer }: Expansion,
  typical: () => number,
): Emit {
  const square = (side: Expression): Expression => binary(side, '*', side);
  const squares = call('path', [binary(square(left), '+', square(right))]);
  const size = call('sqrt', [call('max', [squares, { type: 'number', value: 1e-12 }])]);
  const slack = lower(binary(binary(left, '-', right), '/', size), frame, writer);
  const variable = lower(cell, frame, writer);
  return () => {
    const scaled = writer.apply(code.divide, variable(), writer.number(typical()));
    return writer.apply(code.min, scaled, slack());
  };
}

/** Writes one equation for each cell that is not exogenous. */
export function expandEquations(model: Model, baseYear: BaseYear, layout: Layout): Equations {
  const expansion = new Expansion(baseYear.cellsOf, layout.memory);
  const { memory, writer } = expansion;
  const rows = new Map<number, Row>();

  const fallbacksLast = model.equations.toSorted((a, b) => Number(a.fallback) - Number(b.fallback));
  for (const equation of fallbacksLast) {
    const { start } = layout.of(equation.variable);
    expansion.forEach(equation, (frame) => {
      const { number } = frame.cell(equation.cell);
      const residualOf = equation.inequality
        ? complementarity(equation, frame, expansion, () => layout.typical[start + number()])
        : binary(equation.left, '-', equation.right);
      const add = expansion.adder(residualOf, frame);
      return () => {
        if (number() < 0) return;
        const unknown = start + number();
        const rival = rows.get(unknown);
        if (rival && equation.fallback) return;
        if (rival) {
          throw inputError(
            `${layout.at(unknown).name} already has an equation (${rival.source.place}).`,
            'Each cell takes one. Narrow one of the two with `where`.',
          );
        }
        const residual = memory.allocate();
        add(() => residual);
        rows.set(unknown, { unknown, residual, source: equation });
      };
    });
  }

  const unpaired: string[] = [];
  for (const { variable, cells, start } of layout.placed.values()) {
    const { role } = variable.declaration;
    const source = {
      owner: variable.owner,
      place: `${variable.owner.label}, sum ${variable.name}`,
    };
    for (let unknown = start; unknown < start + cells.base.length; unknown++) {
      if (!role && !rows.has(unknown)) unpaired.push(layout.at(unknown).name);
      if (role !== 'sum') continue;
      const residual = memory.allocate();
      writer.terms.push({
        formula: code.input + code.negate,
        inputs: [unknown],
        target: residual,
        depth: 0,
      });
      rows.set(unknown, { unknown, residual, source });
    }
  }
  if (unpaired.length > 0) {
    throw inputError(
      `no equation determines ${listSome(unpaired)}.`,
      'Widen the equation in the block that should, or make the variable exogenous.',
    );
  }

  for (const addend of model.addends) {
    const { start } = layout.of(addend.variable);
    expansion.forEach(addend, (frame) => {
      const { number } = frame.cell(addend.cell);
      const add = expansion.adder(addend.amount, frame);
      const residual = (): number => {
        const row = number() < 0 ? undefined : rows.get(start + number());
        if (row) return row.residual;
        throw inputError(`at [${frame.members().join(', ')}] it adds to a cell that is empty.`);
      };
      return () => add(residual);
    });
  }
  return { program: expansion.program(), rows };
}
