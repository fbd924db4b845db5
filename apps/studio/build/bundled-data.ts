import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { bundledDatasets } from '@econblocks/sam/node';
import type { Plugin } from 'vite';

const id = 'virtual:bundled-data';

/** Puts the text of the bundled datasets and splits in the worker, so that it fetches nothing. */
export function bundledData(): Plugin {
  return {
    name: 'bundled-data',
    resolveId: (source) => (source === id ? `\0${id}` : null),
    load(source) {
      if (source !== `\0${id}`) return null;
      const datasets = bundledDatasets().map(({ folder }) => folder);
      const files = [...datasets, join(dirname(datasets[0]), 'splits')].flatMap((folder) =>
        readdirSync(folder)
          .filter((name) => /\.(csv|json)$/.test(name))
          .map((name) => [`${basename(folder)}/${name}`, readFileSync(join(folder, name), 'utf8')]),
      );
      return `export default ${JSON.stringify(Object.fromEntries(files))};`;
    },
  };
}
