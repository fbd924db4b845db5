import type { Origin, ParameterValues } from '@econblocks/core';

/** A parameter's values in a recipe, with where they come from. */
export interface Sourced {
  readonly value: ParameterValues;
  readonly origin: Origin;
  readonly source: string;
}

export function published(source: string, value: ParameterValues): Sourced {
  return { value, origin: 'published', source };
}

export function assumed(source: string, value: ParameterValues): Sourced {
  return { value, origin: 'assumed', source };
}
