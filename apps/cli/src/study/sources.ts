import { existsSync } from 'node:fs';
import { basename, join, relative, resolve } from 'node:path';
import { inputError, suggest, validate, within, type Recipe } from '@econblocks/core';
import { recipes } from '@econblocks/models';
import { checkDataset, datasetFromSam, type Dataset } from '@econblocks/sam';
import {
  bundledDatasets,
  bundledSplits,
  readDataset,
  readSam,
  splitDataset,
  withTables,
  type SplitOptions,
} from '@econblocks/sam/node';
import { recipeSchema, type Study } from '@econblocks/study';
import { readDocument } from './document.js';
import { isPath, loadModule, versionOf } from './modules.js';

/** A study's path as the user can type it from the current folder. */
export function fromHere(folder: string, path: string): string {
  const absolute = resolve(folder, path);
  const near = relative('.', absolute) || '.';
  return near.startsWith('..') ? absolute : near;
}

/** Throws unless the model is bundled, a path, or an installed package. */
export function checkModelName(model: string, folder: string): void {
  const names = recipes.map(({ name }) => name);
  if (names.includes(model) || isPath(model) || versionOf(model, folder)) return;
  if (existsSync(join(folder, 'node_modules', model))) return;
  throw inputError(`model: there is no recipe "${model}".`, suggest(model, names));
}

export async function loadRecipe(model: string, folder: string): Promise<Recipe> {
  const bundled = recipes.find(({ name }) => name === model);
  if (bundled) return bundled;
  if (/\.(ya?ml|json)$/.test(model)) {
    const { content, locating } = readDocument(fromHere(folder, model));
    return locating(() => validate(recipeSchema, content));
  }
  const exported = await loadModule(model, folder);
  return within(`${model}: default export`, () => validate(recipeSchema, exported.default));
}

export function isBundled(data: string): boolean {
  return bundledDatasets().some(({ name }) => name === data);
}

/** Throws unless the data are bundled or exist. */
export function checkDataName(data: Study['data'], folder: string): void {
  if (typeof data !== 'string' || isPath(data) || existsSync(resolve(folder, data))) return;
  if (isBundled(data)) return;
  throw inputError(
    `data: "${data}" is neither a bundled dataset nor a folder.`,
    suggest(
      data,
      bundledDatasets().map(({ name }) => name),
    ),
  );
}

export function loadData(
  { data, tables = {}, split }: Pick<Study, 'data' | 'tables' | 'split'>,
  folder: string,
  warnings: string[],
): Dataset {
  const files = Object.entries(tables).map(
    ([name, file]) => [name, fromHere(folder, file)] as const,
  );
  const dataset = withTables(loadDataset(data, folder, warnings), Object.fromEntries(files));
  return splitDataset(dataset, withSplitFiles(split, (file) => fromHere(folder, file)) ?? {});
}

/** Changes the paths of a split's files, and leaves the bundled names alone. */
export function withSplitFiles(
  split: Study['split'],
  change: (file: string) => string,
): Study['split'] {
  const located = (option: keyof SplitOptions): string | undefined => {
    const given = split?.[option];
    return given === undefined || given === bundledSplits[option] ? given : change(given);
  };
  return split && { regions: located('regions'), households: located('households') };
}

function loadDataset(data: Study['data'], folder: string, warnings: string[]): Dataset {
  if (typeof data !== 'string') {
    const file = fromHere(folder, data.sam);
    const notes = Object.fromEntries(
      Object.entries(data.tags ?? {}).map(([account, tags]) => [account, { tags }]),
    );
    const dataset = {
      ...datasetFromSam({ ...data, name: basename(file), sam: readSam(file) }),
      notes,
    };
    checkDataset(dataset, file);
    return dataset;
  }
  const bundled = bundledDatasets().find(({ name }) => name === data);
  const local = resolve(folder, data);
  if (bundled && local !== resolve(bundled.folder) && existsSync(join(local, 'dataset.json'))) {
    warnings.push(
      `"${data}" is the bundled dataset. For the folder of that name, write ./${data}.`,
    );
  }
  return readDataset(bundled?.folder ?? fromHere(folder, data));
}
