import { batch, computed, effect, signal, untracked, type ReadonlySignal } from '@preact/signals';
import type { Fault, InputOf, Job, ValueOf } from '../engine/messages.js';
import { solver, type Solver } from './solver.js';

/** An answer of the worker that follows its question. */
export interface Query<Value> {
  /** Nothing after a fault, so that old numbers never pass for new ones. */
  readonly value: ReadonlySignal<Value | undefined>;
  readonly fault: ReadonlySignal<Fault | undefined>;
  /** Whether the question has changed since the answer. */
  readonly isStale: ReadonlySignal<boolean>;
}

const attempts = signal(0);

/** Asks again whatever was cancelled. */
export function retry(): void {
  attempts.value++;
}

/** Asks whenever `question` changes, unless it gives nothing. Only the latest waits its turn. */
export function query<Name extends Job>(
  job: Name,
  question: () => InputOf<Name> | null,
  asked: Solver = solver,
): Query<ValueOf<Name>> {
  const value = signal<ValueOf<Name> | undefined>(undefined);
  const fault = signal<Fault | undefined>(undefined);
  const isStale = signal(false);
  const input = computed(question);
  let [latest, lastCleared] = [0, 0];

  async function ask(given: InputOf<Name>): Promise<void> {
    const turn = ++latest;
    isStale.value = true;
    const outcome = await asked.ask(job, given, () => turn === latest);
    // While a slider moves, each answer is overtaken, and is still worth showing.
    if (turn < lastCleared || (turn !== latest && 'fault' in outcome)) return;
    batch(() => {
      value.value = 'value' in outcome ? outcome.value : undefined;
      fault.value = 'fault' in outcome ? outcome.fault : undefined;
      isStale.value = turn !== latest;
    });
  }

  effect(() => {
    const [given] = [input.value, attempts.value];
    if (given !== null) return void untracked(() => ask(given));
    lastCleared = ++latest;
    [value.value, fault.value, isStale.value] = [undefined, undefined, false];
  });
  return { value, fault, isStale };
}
