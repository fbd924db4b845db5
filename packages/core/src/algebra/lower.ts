import { code } from '@econblocks/solver';
import { inputError, suggest } from '../errors.js';
import type { Frame } from './frame.js';
import { now, type View } from './memory.js';
import { spellOutChange, spellOutGrowth, spellOutIndex, spellOutPowerMean } from './shorthand.js';
import type { Binary, Call, Expression } from './syntax.js';
import type { Emit, Outcome, Writer } from './writer.js';

interface Context {
  readonly frame: Frame;
  readonly writer: Writer;
  readonly view: View;
  /** Set inside an elasticity, which must not vary. */
  readonly constant?: boolean;
}

/** The operand counts of each function. */
const functions: Readonly<Record<string, readonly number[]>> = {
  ...{ sum: [1], if: [2, 3], lag: [1, 2], base: [1], path: [1], index: [1], constant: [1] },
  ...{ exp: [1], log: [1], expm1: [1], log1p: [1], sqrt: [1], min: [2], max: [2] },
  ...{ change: [1], growth: [1], powerTerm: [2], powerMean: [2] },
};

/** Compiles a formula to a closure that writes it for one cell at a time. */
export function lower(node: Expression, frame: Frame, writer: Writer): Emit {
  return lowerIn(node, { frame, writer, view: now });
}

function lowerIn(node: Expression, context: Context): Emit {
  const { frame, writer, view } = context;
  if (node.type === 'number') return () => (node.value === 0 ? 'empty' : writer.number(node.value));
  if (node.type === 'binary') return lowerBinary(node, context);
  if (node.type === 'call') return lowerCall(node, context);
  if (node.type === 'reference') {
    const { quantity, cells, number } = frame.cell(node);
    if (context.constant && !quantity.constant && view.of === 'actual') {
      throw inputError(`an elasticity cannot depend on the variable ${node.name}.`);
    }
    const start = writer.memory.startOf(quantity, cells, view);
    return () => {
      const cell = number();
      return cell < 0 ? 'empty' : writer.input(start + cell);
    };
  }
  if (node.type === 'member' || node.operator === 'not') throw misplacedCondition();
  const operand = lowerIn(node.operand, context);
  return () => {
    const outcome = operand();
    return outcome === 'empty' ? outcome : writer.apply(code.negate, outcome);
  };
}

function misplacedCondition(): Error {
  return inputError('a condition stands where a number should.', 'Use if(condition, a, b).');
}

function lowerBinary({ operator, left, right }: Binary, context: Context): Emit {
  const { writer } = context;
  if (!'+-*/^'.includes(operator)) throw misplacedCondition();
  const [first, second] = [lowerIn(left, context), lowerIn(right, context)];
  if (operator === '+' || operator === '-') {
    return () => {
      const a = first();
      const b = second();
      if (b === 'empty') return a;
      if (a === 'empty') return operator === '+' ? b : writer.apply(code.negate, b);
      return writer.apply(operator === '+' ? code.add : code.subtract, a, b);
    };
  }
  if (operator === '^') {
    let exponent: Outcome;
    const power = (): Outcome => {
      const base = first();
      exponent = second();
      return base === 'empty' || exponent === 'empty'
        ? 'empty'
        : writer.apply(code.power, base, exponent);
    };
    return () => {
      const outcome = writer.tentatively(power);
      return exponent === 'empty' ? writer.number(1) : outcome;
    };
  }
  const product = (): Outcome => {
    const a = first();
    if (a === 'empty') return a;
    const b = second();
    if (operator === '/') return writer.apply(code.divide, a, b);
    return b === 'empty' ? b : writer.apply(code.multiply, a, b);
  };
  return () => writer.tentatively(product);
}

function lowerSum(node: Call, context: Context): Emit {
  const { writer } = context;
  if (!node.domain) throw inputError('a sum needs its indices.', 'Write sum(p: …).');
  const { frame, each } = context.frame.enter(node.domain);
  const body = lowerIn(node.operands[0], { ...context, frame });
  let slot = -1;
  let defined = true;
  const target = (): number => (slot < 0 ? (slot = writer.memory.allocate()) : slot);
  const visit = (): void => {
    if (writer.term(body, target) === 'undefined') defined = false;
  };
  return () => {
    slot = -1;
    defined = true;
    each(visit);
    if (!defined) return 'undefined';
    return slot < 0 ? 'empty' : writer.input(slot);
  };
}

function lowerCall(node: Call, context: Context): Emit {
  const { name, operands } = node;
  const { frame, writer, view } = context;
  if (name === 'ces' || name === 'cet') return lowerIn(spellOutPowerMean(node), context);
  if (!Object.hasOwn(functions, name)) {
    const known = [...Object.keys(functions), 'ces', 'cet'];
    throw inputError(`there is no function "${name}".`, suggest(name, known));
  }
  if (!functions[name].includes(operands.length) || (node.domain && name !== 'sum')) {
    throw inputError(`${name} takes ${functions[name].join(' or ')} operands.`);
  }
  const [first, second] = operands;
  switch (name) {
    case 'sum':
      return lowerSum(node, context);
    case 'index':
      return lowerIn(spellOutIndex(first), context);
    case 'change':
      return lowerIn(spellOutChange(first), context);
    case 'growth':
      return lowerIn(spellOutGrowth(first), context);
    case 'constant':
      return lowerIn(first, { ...context, constant: true });
    case 'base':
      return lowerIn(first, { ...context, view: { of: 'base', lag: 0 } });
    case 'path':
      return lowerIn(
        first,
        view.of === 'base' ? context : { ...context, view: { ...view, of: 'path' } },
      );
    case 'lag': {
      const years = !second ? 1 : second.type === 'number' ? second.value : NaN;
      if (!Number.isInteger(years)) throw inputError('a lag must be a whole number of years.');
      return lowerIn(first, { ...context, view: { ...view, lag: view.lag + years } });
    }
    case 'if': {
      const holds = frame.condition(first);
      const [then, otherwise] = operands.slice(1).map((branch) => lowerIn(branch, context));
      return () => (holds() ? then() : (otherwise?.() ?? 'empty'));
    }
  }
  const [one, other] = operands.map((operand) => lowerIn(operand, context));
  const operation = code[name as keyof typeof code];
  const needsValue = name === 'log' || name.startsWith('power');
  const orZero = (outcome: Outcome): Outcome => (outcome === 'empty' ? writer.number(0) : outcome);
  return () => {
    const outcome = one();
    const a = needsValue && outcome === 'empty' ? 'undefined' : orZero(outcome);
    return writer.apply(operation, a, other && orZero(other()));
  };
}
