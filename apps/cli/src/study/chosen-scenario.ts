import { inputError, listSome } from '@econblocks/core';
import type { DescribedScenario } from '@econblocks/study';
import type { Prepared, StudyFlags } from '@econblocks/study/node';

/** The one scenario that `--scenario` names or the study has; nothing for the baseline. */
export function chosenScenario(
  { scenarios }: Prepared,
  { scenario: asked }: StudyFlags,
): DescribedScenario | undefined {
  const names = asked ?? scenarios.map(({ name }) => name);
  if (names.length > 1) {
    throw inputError('--scenario: this command takes one.', `Choose from: ${listSome(names)}.`);
  }
  return scenarios.find(({ name }) => name === names[0]);
}
