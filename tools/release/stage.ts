import { cpSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { joinModules } from './join-modules.js';
import { entryPoints, root, type Package } from './packages.js';

/** The declaration files that `entries` reach. `dist` also holds private and outdated ones. */
function declarations(entries: readonly string[]): Set<string> {
  const reached = new Set(entries);
  for (const file of reached) {
    const imports = readFileSync(file, 'utf8').matchAll(
      /(?:from |import ?\(?)['"](\..*?)\.js['"]/g,
    );
    for (const [, name] of imports) reached.add(join(dirname(file), `${name}.d.ts`));
  }
  return reached;
}

/** Lays a built package out in `target` as users get it. Its `files` then choose what is packed. */
export async function stage(one: Package, target: string): Promise<void> {
  const dist = join(one.folder, 'dist');
  const entries = entryPoints(one);
  const compiled = [
    ...entries.map(({ code }) => code).filter((code) => code.startsWith(dist + sep)),
    ...(one.bin ? [join(dist, 'main.js')] : []),
  ];
  const omitted = [join(one.folder, 'node_modules'), ...(compiled.length > 0 ? [dist] : [])];
  cpSync(one.folder, target, { recursive: true, filter: (path) => !omitted.includes(path) });
  cpSync(join(root, 'LICENSE'), join(target, 'LICENSE'));
  for (const file of declarations(entries.map(({ types }) => types))) {
    cpSync(file, join(target, relative(one.folder, file)));
  }
  if (compiled.length > 0) await joinModules(compiled, dist, join(target, 'dist'));
}
