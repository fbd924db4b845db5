import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { inputError, isFailure } from '@econblocks/core';
import { isPath } from './is-path.js';
import { provided } from './provided.js';

const resolveOwn = (id: string): string => createRequire(import.meta.url).resolve(id);

/** Loads a JavaScript or TypeScript file, or a package installed beside `folder`. */
export async function loadModule(name: string, folder: string): Promise<Record<string, unknown>> {
  const path = isPath(name) ? resolve(folder, name) : name;
  if (isPath(name) && !existsSync(path)) {
    throw inputError(`${path}: there is no such file.`, 'Paths are relative to the study.');
  }
  const { createJiti } = await import('jiti');
  const alias = Object.fromEntries(provided.map((id) => [id, resolveOwn(id)]));
  const jiti = createJiti(resolve(folder, 'study'), {
    alias,
    fsCache: false,
    interopDefault: false,
  });
  try {
    return await jiti.import<Record<string, unknown>>(path);
  } catch (error) {
    if (isFailure(error)) throw error;
    const cause = (error instanceof Error ? error.message : String(error)).split(
      '\nRequire stack',
    )[0];
    const remedy = isPath(name) ? 'Correct the file.' : 'Install the package beside the study.';
    throw inputError(`${name}: this cannot be loaded.`, ...cause.split('\n').slice(0, 2), remedy);
  }
}

/** Where Node looks for the packages that econblocks depends on. */
let ownFolders: readonly string[] | undefined;

const foldersFor = (file: string): string[] => createRequire(file).resolve.paths('package') ?? [];

/** The version of an installed package; a plugin file has none. */
export function versionOf(name: string, folder: string): string | null {
  if (isPath(name)) return null;
  ownFolders ??= foldersFor(resolveOwn('@econblocks/models'));
  const manifestIn = (folders: readonly string[]): string | undefined =>
    folders.map((one) => `${one}/${name}/package.json`).find((file) => existsSync(file));
  const file = manifestIn(ownFolders) ?? manifestIn(foldersFor(resolve(folder, 'study')));
  return file
    ? ((JSON.parse(readFileSync(file, 'utf8')) as { version?: string }).version ?? null)
    : null;
}
