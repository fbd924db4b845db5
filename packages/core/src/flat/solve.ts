import { findRoot, readResiduals } from '@econblocks/solver';
import { z } from 'zod';
import { counted, inputError, listSome, solutionError } from '../errors.js';
import { strictObject, validate } from '../validate.js';

const mostEquations = 500_000;

const flatSchema = strictObject({
  version: z.literal(1),
  variables: z.array(strictObject({ name: z.string(), start: z.number() })).min(1),
  equations: z.array(strictObject({ name: z.string(), residual: z.string() })).min(1),
});

/** Equations as text, in which `xN` is variable N. */
export type FlatSystem = z.output<typeof flatSchema>;

/** Before the schema, which would go through every item. */
function checkSize(content: unknown): void {
  for (const [key, list] of Object.entries(content ?? {})) {
    if (!Array.isArray(list) || list.length <= mostEquations) continue;
    throw inputError(
      `${key}: there are ${counted(list.length, 'item')}, and the limit is ${mostEquations.toLocaleString('en')}.`,
    );
  }
}

const quoted = ({ name }: { name: string }): string => `"${name.slice(0, 100)}"`;

/** Checks and solves a flat system. The values are in the order of its variables. */
export function solveFlat(content: unknown): number[] {
  if (typeof content === 'object') checkSize(content);
  const { variables, equations } = validate(flatSchema, content);
  const problem = readResiduals(
    equations.map(({ residual }) => residual),
    variables.map(({ start }) => start),
  );
  if ('cause' in problem) {
    const { row, position, cause } = problem;
    throw inputError(
      `equations.${row} (${quoted(equations[row])}), character ${position + 1}: ${cause}.`,
      'A residual holds numbers, x0, x1, …, + - * / ^, brackets, and exp log expm1 log1p sqrt min max.',
    );
  }
  if (variables.length !== equations.length) {
    throw inputError(
      `it has ${counted(equations.length, 'equation')} for ${counted(variables.length, 'variable')}.`,
      'Give as many of each.',
    );
  }
  const trouble = findRoot(problem);
  if (!trouble) return [...problem.values.subarray(0, variables.length)];
  throw solutionError(
    'No solution was found.',
    `${trouble.reason}: ${listSome(trouble.rows.map((row) => quoted(equations[row])))}.`,
    'Start nearer to a root.',
  );
}
