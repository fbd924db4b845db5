import { assumedInputs, factsOf, type Prepared } from '@econblocks/study';
import { print, wrap } from './terminal.js';

export function printFacts(prepared: Prepared): void {
  print(...factsOf(prepared).map(({ label, text }) => wrap(`${label}: ${text}`)));
}

export function printAssumed(prepared: Prepared): void {
  const assumed = assumedInputs(prepared);
  if (assumed.length > 0) print('', wrap(`Assumed inputs: ${assumed.join(', ')}.`));
}
