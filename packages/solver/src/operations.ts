/** The one-letter codes of a postfix formula. `input` reads the term's next input. */
export const code = {
  input: 'x',
  add: '+',
  subtract: '-',
  multiply: '*',
  divide: '/',
  power: '^',
  negate: 'n',
  exp: 'e',
  log: 'l',
  expm1: 'E',
  log1p: 'L',
  sqrt: 's',
  min: 'm',
  max: 'M',
  powerTerm: 't',
  powerMean: 'u',
} as const;

/** Source text for a result, and for its slope in each operand, given their variable names. */
export interface Operation {
  readonly value: (a: string, b: string) => string;
  readonly slopes: readonly ((a: string, b: string, result: string) => string)[];
}

/**
 * powerMean(Σ share · powerTerm(x, ρ), ρ) is (Σ share · x^ρ)^(1/ρ) for shares that sum to one.
 * Near ρ = 0 that form loses every digit, so the pair uses the Box-Cox transform there, which is
 * exact in the limit. A slope in ρ is right only for the pair together.
 */
export const exactBelow = 0.25;
const nearZero = (exponent: string): string => `Math.abs(${exponent}) < ${exactBelow}`;

/** (z eᶻ − eᶻ + 1) / z², by its series where that form cancels. */
const termBend = (z: string): string =>
  `(Math.abs(${z}) < 1e-3 ? 1 / 2 + ${z} * (1 / 3 + ${z} * (1 / 8 + ${z} / 30))
    : (${z} * Math.exp(${z}) - Math.expm1(${z})) / ${z} ** 2)`;

/** (z / (1 + z) − log(1 + z)) / z², likewise. */
const meanBend = (z: string): string =>
  `(Math.abs(${z}) < 1e-3 ? -1 / 2 + ${z} * (2 / 3 - ${z} * (3 / 4 - ${z} * 4 / 5))
    : (${z} / (1 + ${z}) - Math.log1p(${z})) / ${z} ** 2)`;

export const operations: Readonly<Record<string, Operation | undefined>> = {
  [code.add]: { value: (a, b) => `${a} + ${b}`, slopes: [() => '1', () => '1'] },
  [code.subtract]: { value: (a, b) => `${a} - ${b}`, slopes: [() => '1', () => '-1'] },
  [code.multiply]: { value: (a, b) => `${a} * ${b}`, slopes: [(_, b) => b, (a) => a] },
  [code.divide]: {
    value: (a, b) => `${a} / ${b}`,
    slopes: [(_, b) => `1 / ${b}`, (_, b, result) => `-${result} / ${b}`],
  },
  [code.power]: {
    value: (a, b) => `${a} ** ${b}`,
    slopes: [
      (a, b, result) => `${b} === 0 ? 0 : ${b} * (${a} === 0 ? 0 ** (${b} - 1) : ${result} / ${a})`,
      (a, _, result) => `${result} === 0 ? 0 : ${result} * Math.log(${a})`,
    ],
  },
  [code.negate]: { value: (a) => `-${a}`, slopes: [() => '-1'] },
  [code.exp]: { value: (a) => `Math.exp(${a})`, slopes: [(_a, _b, result) => result] },
  [code.log]: { value: (a) => `Math.log(${a})`, slopes: [(a) => `1 / ${a}`] },
  [code.expm1]: { value: (a) => `Math.expm1(${a})`, slopes: [(a) => `Math.exp(${a})`] },
  [code.log1p]: { value: (a) => `Math.log1p(${a})`, slopes: [(a) => `1 / (1 + ${a})`] },
  [code.sqrt]: { value: (a) => `Math.sqrt(${a})`, slopes: [(_a, _b, result) => `0.5 / ${result}`] },
  [code.min]: {
    value: (a, b) => `Math.min(${a}, ${b})`,
    slopes: [(a, b) => `${a} <= ${b} ? 1 : 0`, (a, b) => `${a} <= ${b} ? 0 : 1`],
  },
  [code.max]: {
    value: (a, b) => `Math.max(${a}, ${b})`,
    slopes: [(a, b) => `${a} >= ${b} ? 1 : 0`, (a, b) => `${a} >= ${b} ? 0 : 1`],
  },
  [code.powerTerm]: {
    value: (a, b) =>
      `${b} === 0 ? Math.log(${a}) : ${nearZero(b)} ? Math.expm1(${b} * Math.log(${a})) / ${b} : ${a} ** ${b}`,
    slopes: [
      (a, b, result) => `${nearZero(b)} ? (1 + ${b} * ${result}) / ${a} : ${b} * ${result} / ${a}`,
      (a, b, result) =>
        `${nearZero(b)} ? Math.log(${a}) ** 2 * ${termBend(`(${b} * Math.log(${a}))`)} : ${result} === 0 ? 0 : ${result} * Math.log(${a})`,
    ],
  },
  [code.powerMean]: {
    value: (a, b) =>
      `${b} === 0 ? Math.exp(${a}) : ${nearZero(b)} ? Math.exp(Math.log1p(${b} * ${a}) / ${b}) : ${a} ** (1 / ${b})`,
    slopes: [
      (a, b, result) => `${result} / ((${nearZero(b)} ? 1 : 0) + ${b} * ${a})`,
      (a, b, result) =>
        `${result} * (${nearZero(b)} ? ${a} ** 2 * ${meanBend(`(${a} * ${b})`)} : -Math.log(${a}) / ${b} ** 2)`,
    ],
  },
};
