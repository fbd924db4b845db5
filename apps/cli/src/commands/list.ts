import { inputError, slotNames, suggest } from '@econblocks/core';
import { library, recipes, standardScenarios } from '@econblocks/models';
import { bundledDatasets } from '@econblocks/sam/node';
import { aligned, print } from '../output/terminal.js';

const catalogues: Record<string, () => Record<string, string | number>[]> = {
  models: () => recipes.map(({ name, description }) => ({ name, description })),
  blocks: () =>
    library
      .map(({ block, package: source }) => ({
        name: block.name,
        slot: slotNames(block)[0],
        package: source,
        description: block.summary,
      }))
      .sort((one, other) => one.slot.localeCompare(other.slot)),
  datasets: () => bundledDatasets().map(({ name, description }) => ({ name, description })),
  scenarios: () =>
    standardScenarios.map(({ name, defaultSize, unit, description }) => ({
      name,
      defaultSize,
      unit,
      description,
    })),
};

export function list(what: string, { json }: { json?: boolean }): void {
  if (!Object.hasOwn(catalogues, what)) {
    throw inputError(`There is no list of "${what}".`, suggest(what, Object.keys(catalogues)));
  }
  const items = catalogues[what]();
  if (json) return print(JSON.stringify(items, null, 2));
  const columns = Object.keys(items[0] ?? {}).filter((key) => key !== 'package');
  print(...aligned(items.map((item) => columns.map((key) => String(item[key])))));
}
