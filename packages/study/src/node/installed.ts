import { existsSync, readdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { inputError } from '@econblocks/core';
import { readText } from '@econblocks/sam/node';
import compare from 'semver/functions/compare.js';
import satisfies from 'semver/functions/satisfies.js';
import valid from 'semver/functions/valid.js';
import validRange from 'semver/ranges/valid.js';
import { z } from 'zod';

const ranges = z.record(z.string(), z.string()).optional();
const manifestSchema = z.object({
  name: z.string(),
  version: z.string().refine((version) => valid(version) !== null),
  dependencies: ranges,
  peerDependencies: ranges,
});

export type Installed = z.output<typeof manifestSchema> & {
  /** Its name, or its npm alias. */
  readonly importedAs: string;
};

export const isInRange = (version: string, range: string): boolean =>
  satisfies(version, range, { includePrerelease: true });

/** Splits `name@range`. Both go into commands that users paste, so each must be what npm allows. */
export function packageRequest(request: string): { name: string; range?: string } {
  const [, name, range] = /^((?:@\w[\w.-]*\/)?\w[\w.-]*(?:\/[\w.-]+)*)(?:@([\w.*^~<>=|+ -]+))?$/.exec(request) ?? [];
  if (name && (range === undefined || validRange(range))) return { name, range };
  throw inputError(
    `"${request}" is not a package with a range of versions.`,
    'Write it as npm does: @scope/name@^1.2. A file starts with ./',
  );
}

/** Under an alias, so that the version in use stays as it is. */
export function installCommand(name: string, range: string): string {
  const alias = `${name.replace(/^@/, '').replace('/', '-')}-${/\d[\w.]*/.exec(range)?.[0] ?? 'other'}`;
  return `npm install "${alias}@npm:${name}@${range}"`;
}

function modulesFolders(folder: string): string[] {
  const above = dirname(folder) === folder ? [] : modulesFolders(dirname(folder));
  return [join(folder, 'node_modules'), ...above].filter((one) => existsSync(one));
}

function installedAs(importedAs: string, folder: string): Installed | undefined {
  const file = modulesFolders(resolve(folder))
    .map((modules) => join(modules, importedAs, 'package.json'))
    .find((one) => existsSync(one));
  try {
    return file ? { ...manifestSchema.parse(JSON.parse(readText(file))), importedAs } : undefined;
  } catch {
    return undefined;
  }
}

/** Every version that can be imported from a folder, under any alias, the newest first. */
export function versionsInstalled(name: string, folder: string): Installed[] {
  const names = modulesFolders(resolve(folder)).flatMap((modules) =>
    readdirSync(modules).flatMap((entry) =>
      entry.startsWith('@')
        ? readdirSync(join(modules, entry)).map((inner) => `${entry}/${inner}`)
        : entry,
    ),
  );
  return [...new Set([name, ...names])]
    .flatMap((one) => installedAs(one, folder) ?? [])
    .filter((one) => one.name === name || one.importedAs === name)
    .sort((one, other) => compare(other.version, one.version));
}

/** With a range, the newest installed version in it. */
export function findPackage(request: string, folder: string): Installed | undefined {
  const { name, range } = packageRequest(request);
  if (range === undefined) return installedAs(name, folder);
  return versionsInstalled(name, folder).find(({ version }) => isInRange(version, range));
}
