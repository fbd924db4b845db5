import { basename } from 'node:path';
import { within } from '@econblocks/core';
import { show } from '../arithmetic.js';
import { balanceSam } from '../balance.js';
import { balanceOf, checkBalance } from '../check-balance.js';
import { checkDataset } from '../check.js';
import type { AccountNote, Dataset } from '../dataset.js';
import { datasetFromSam } from '../from-sam.js';
import { trustedSam } from '../sam-csv.js';
import { fitSam, type Fit } from '../user-sam/fit.js';
import { userRolesSchema, type UserRoles } from '../user-sam/user-roles.js';
import { readUserSam } from './read-sam.js';
import { readYaml } from './read-yaml.js';

export interface SamSource extends Partial<Pick<Dataset, 'year' | 'currency' | 'unit' | 'unemploymentRate'>> {
  /** A CSV file or a workbook. */
  readonly sam: string;
  readonly sheet?: string;
  /** Or the file that holds them. */
  readonly roles: UserRoles | string;
  readonly tags?: Readonly<Record<string, readonly string[]>>;
  /** Whether the model can give land and other factors prices of their own. */
  readonly pricesLand?: boolean;
}

/** A checked dataset from a user's SAM and its roles, with what the user should be told. */
export function readSamDataset(source: SamSource): {
  dataset: Dataset;
  fit: Fit;
  warnings: string[];
} {
  const { sam: file, sheet, tags = {}, pricesLand = false } = source;
  const given = trustedSam(readUserSam(file, sheet), file);
  const roles =
    typeof source.roles === 'string' ? readYaml(source.roles, userRolesSchema) : source.roles;
  const warnings: string[] = [];
  const balanced = within(file, () => {
    const { state } = balanceOf(given);
    if (state !== 'rounded') checkBalance(given, file, sheet);
    if (state === 'balanced') return given;
    const { sam, largestChange } = balanceSam(given);
    warnings.push(
      `gaps that come from rounding were closed. No cell moved by more than ${show(largestChange, 2)}.`,
    );
    return sam;
  });
  const fit = within(typeof source.roles === 'string' ? source.roles : file, () =>
    fitSam(balanced, roles, pricesLand),
  );
  const notes = new Map<string, AccountNote>(
    Object.entries(tags).map(([account, own]) => [account, { tags: own }]),
  );
  for (const land of fit.land)
    notes.set(land, { tags: [...(notes.get(land)?.tags ?? []), 'non-labour'] });
  const dataset = {
    ...datasetFromSam({ ...source, name: basename(file), sam: fit.sam, roles: fit.roles }),
    unemploymentRate: source.unemploymentRate,
    notes: Object.fromEntries(notes),
  };
  checkDataset(dataset, file);
  return {
    dataset,
    fit,
    warnings: [...warnings, ...fit.notes].map((text) => `${basename(file)}: ${text}`),
  };
}
