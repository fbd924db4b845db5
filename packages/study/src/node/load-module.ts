import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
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

const foldersFor = (file: string): string[] => createRequire(file).resolve.paths('package') ?? [];

function manifestOf(name: string, folders: readonly string[]): string | undefined {
  return folders.map((one) => `${one}/${name}/package.json`).find((file) => existsSync(file));
}

/** Where Node looks for the packages that the library of blocks depends on. */
let libraryFolders: readonly string[] | undefined;

/** A package's package.json. Resolving it would take far longer. */
function manifestFor(name: string, folder: string): string | undefined {
  const library = '@econblocks/models';
  libraryFolders ??= foldersFor(
    realpathSync.native(manifestOf(library, foldersFor(import.meta.url)) ?? resolveOwn(library)),
  );
  return manifestOf(name, libraryFolders) ?? manifestOf(name, foldersFor(resolve(folder, 'study')));
}

/** Changes whenever core or the solver is installed or built again, even at the same version. */
export function engineBuild(): string | undefined {
  const manifests = ['core', 'solver'].map((name) => manifestFor(`@econblocks/${name}`, '.'));
  if (!manifests.every((file) => file !== undefined)) return undefined;
  const files = manifests.flatMap((file) => [file, join(dirname(file), 'dist/.tsbuildinfo')]);
  const stamps = files.map((file) => statSync(file, { throwIfNoEntry: false })?.ctimeMs);
  return JSON.stringify([
    manifests.map((file) => readFileSync(file, 'utf8')),
    stamps,
    process.version,
  ]);
}

/** The version of an installed package; a plugin file has none. */
export function versionOf(name: string, folder: string): string | null {
  const file = isPath(name) ? undefined : manifestFor(name, folder);
  try {
    return file ? (JSON.parse(readFileSync(file, 'utf8')) as { version: string }).version : null;
  } catch {
    return null;
  }
}
