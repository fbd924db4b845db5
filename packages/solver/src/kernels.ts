import { code, operations, type Operation } from './operations.js';

/** Adds each cell's value to its target. */
export type ValueKernel = (values: Float64Array, inputs: Int32Array, targets: Int32Array) => void;

/** Adds each cell's slope in each input, times the cell's seed, to that input's outlet. */
export type SlopeKernel = (
  values: Float64Array,
  inputs: Int32Array,
  slopes: Float64Array,
  seeds: Int32Array,
  outlets: Int32Array,
) => void;

type Step =
  | { readonly input: number }
  | { readonly operation: Operation; readonly operands: readonly number[] };

/** Source text is made only from these steps, so nothing that a user typed can reach it. */
function stepsOf(formula: string): { steps: Step[]; arity: number } {
  const steps: Step[] = [];
  const stack: number[] = [];
  let arity = 0;
  for (const letter of formula) {
    const operation = operations[letter];
    if (letter === code.input) steps.push({ input: arity++ });
    else if (operation && stack.length >= operation.slopes.length) {
      steps.push({ operation, operands: stack.splice(-operation.slopes.length) });
    } else throw new Error(`Malformed formula: ${formula}`);
    stack.push(steps.length - 1);
  }
  if (stack.length !== 1) throw new Error(`Malformed formula: ${formula}`);
  return { steps, arity };
}

function valueLines(steps: readonly Step[]): string[] {
  return steps.map((step, at) =>
    'input' in step
      ? `const v${at} = values[inputs[first + ${step.input}]];`
      : `const v${at} = ${step.operation.value(`v${step.operands[0]}`, `v${step.operands[1]}`)};`,
  );
}

function loop(cells: string, arity: number, lines: readonly string[]): string {
  return `for (let cell = 0, first = 0; cell < ${cells}.length; cell++, first += ${arity}) {
    ${lines.join('\n')}
  }`;
}

const valueKernels = new Map<string, ValueKernel>();
const slopeKernels = new Map<string, SlopeKernel>();

export function valueKernel(formula: string): ValueKernel {
  let kernel = valueKernels.get(formula);
  if (!kernel) {
    const { steps, arity } = stepsOf(formula);
    const lines = [...valueLines(steps), `values[targets[cell]] += v${steps.length - 1};`];
    const body = loop('targets', arity, lines);
    kernel = new Function('values', 'inputs', 'targets', body) as ValueKernel;
    valueKernels.set(formula, kernel);
  }
  return kernel;
}

/**
 * Reverse-mode differentiation, in those inputs that vary. With `skipsIdle`, a part that does not
 * move the result has no slope, even where its own is infinite.
 */
export function slopeKernel(
  formula: string,
  varying: readonly boolean[],
  skipsIdle = false,
): SlopeKernel {
  const key = formula + varying.map(Number).join('') + skipsIdle;
  const known = slopeKernels.get(key);
  if (known) return known;

  const { steps, arity } = stepsOf(formula);
  const varies: boolean[] = [];
  for (const step of steps) {
    varies.push('input' in step ? varying[step.input] : step.operands.some((at) => varies[at]));
  }
  const lines = [...valueLines(steps), `const s${steps.length - 1} = slopes[seeds[cell]];`];
  for (let at = steps.length - 1; at >= 0; at--) {
    const step = steps[at];
    if (!varies[at]) continue;
    if ('input' in step) {
      lines.push(`slopes[outlets[first + ${step.input}]] += s${at};`);
      continue;
    }
    const [a, b] = step.operands;
    step.operands.forEach((operand, position) => {
      const slope = step.operation.slopes[position](`v${a}`, `v${b}`, `v${at}`);
      const guard = skipsIdle ? `s${at} === 0 ? 0 : ` : '';
      if (varies[operand]) lines.push(`const s${operand} = ${guard}s${at} * (${slope});`);
    });
  }
  const body = loop('seeds', arity, lines);
  const kernel = new Function('values', 'inputs', 'slopes', 'seeds', 'outlets', body);
  slopeKernels.set(key, kernel as SlopeKernel);
  return kernel as SlopeKernel;
}
