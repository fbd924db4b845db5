import { mkdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { publishedPackages, type Package } from './packages.js';
import { inScratchFolder, run } from './shell.js';
import { stage } from './stage.js';

export interface Tarball {
  readonly name: string;
  readonly version: string;
  readonly path: string;
  readonly files: readonly string[];
}

interface Packed extends Pick<Tarball, 'name' | 'version'> {
  readonly filename: string;
  readonly files: readonly { readonly path: string }[];
}

/** Writes the tarballs of built packages to `destination`, an absolute path. */
export function writeTarballs(
  destination: string,
  packages: readonly Package[] = publishedPackages(),
): Promise<Tarball[]> {
  mkdirSync(destination, { recursive: true });
  return inScratchFolder(async (cwd) => {
    const staged = packages.map(({ folder }) => join(cwd, basename(folder)));
    for (const [at, one] of packages.entries()) await stage(one, staged[at]);
    const answer = run(
      { cwd },
      'npm',
      'pack',
      '--json',
      '--pack-destination',
      destination,
      ...staged,
    );
    return Object.values(JSON.parse(answer) as Packed[]).map(
      ({ name, version, filename, files }) => ({
        name,
        version,
        path: join(destination, filename),
        files: files.map(({ path }) => path),
      }),
    );
  });
}
