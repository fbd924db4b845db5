import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';

const standIn = (name: string): string =>
  fileURLToPath(new URL(`../src/engine/system/${name}.ts`, import.meta.url));

/**
 * Lets the worker run the command line's own readers: `node:fs` and its like become the files of
 * `src/engine/system`. The build fails if the worker needs a part of Node that they lack.
 */
export function nodeInMemory(): Plugin {
  return {
    name: 'node-in-memory',
    enforce: 'pre',
    resolveId(source, importer) {
      if (['./load-module.js', './installed.js'].includes(source)) return standIn('load-module');
      if (source === 'jiti') return { id: source, external: true };
      if (!source.startsWith('node:')) return null;
      const file = standIn(`node-${source.slice('node:'.length)}`);
      return existsSync(file) && importer !== file ? file : { id: source, external: true };
    },
    transform(code, id) {
      const [, name] = /\/system\/node-(\w+)\.ts$/.exec(id) ?? [];
      if (name) return `${code}\nexport * from 'node:${name}';`;
      // Not an asset for Vite to copy.
      return id.includes('/packages/') ? code.replaceAll('import.meta.url', 'location.href') : null;
    },
    generateBundle(_, bundle) {
      const lacking = Object.values(bundle).flatMap((file) =>
        file.type === 'chunk' ? Object.entries(file.importedBindings) : [],
      );
      if (lacking.length === 0) return;
      this.error(`The worker needs ${JSON.stringify(lacking)}. Add it to src/engine/system.`);
    },
  };
}
