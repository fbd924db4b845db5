import type { Experiment } from '@econblocks/models';
import type { Figure } from './figures.js';

export interface Trace {
  /** The experiment that brings the figure into agreement first, or else moves it furthest toward it. */
  readonly tracedTo: string | null;
  /** The largest share of the gap that the experiments close; 1 if they carry the figure past. */
  readonly gapClosed: number;
  readonly comesToAgree: boolean;
}

/** A miss counts as traced if the experiments make it agree, close half of its gap, or carry it past. */
export function trace(
  miss: Figure,
  steps: readonly Figure[],
  experiments: readonly Experiment[],
): Trace {
  const left = [miss, ...steps].map(({ ours }) =>
    Math.max(0, (ours - miss.published) / (miss.ours - miss.published)),
  );
  const gains = steps.map((_, at) => left[at] - left[at + 1]);
  const agreeing = steps.findIndex((step) => step.agrees);
  const gapClosed = 1 - Math.min(...left);
  const step = agreeing >= 0 ? agreeing : gapClosed >= 0.5 ? gains.indexOf(Math.max(...gains)) : -1;
  return { tracedTo: experiments[step]?.name ?? null, gapClosed, comesToAgree: agreeing >= 0 };
}
