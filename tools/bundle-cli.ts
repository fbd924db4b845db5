// In a checkout, joins the compiled command into a few files. Loading its 700 modules one by one takes longer than most runs.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, type Plugin } from 'esbuild';

const root = fileURLToPath(new URL('..', import.meta.url));
const outdir = join(root, 'apps/cli/dist/bundle');
const fromBundle = (path: string): string => relative(outdir, path).replaceAll(sep, '/');

/** A module that finds files beside itself must still find them. */
const keepLocations: Plugin = {
  name: 'keep-locations',
  setup(bundler) {
    bundler.onLoad(
      { filter: /[\\/](apps|packages)[\\/][\w-]+[\\/]dist[\\/].*\.js$/ },
      ({ path }) => ({
        contents: readFileSync(path, 'utf8').replaceAll(
          'import.meta.url',
          () => `new URL(${JSON.stringify(fromBundle(path))}, import.meta.url).href`,
        ),
      }),
    );
  },
};

/** zod's other languages are a seventh of the code, and never used. */
const englishOnly: Plugin = {
  name: 'english-only',
  setup(bundler) {
    bundler.onLoad({ filter: /[\\/]zod[\\/]v4[\\/]locales[\\/]index\.js$/ }, () => ({
      contents: "export { default as en } from './en.js';",
    }));
  },
};

rmSync(outdir, { recursive: true, force: true });
const { metafile } = await build({
  absWorkingDir: root,
  entryPoints: ['apps/cli/dist/main.js'],
  outdir,
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  metafile: true,
  logLevel: 'error',
  external: ['@econblocks/datasets', 'bullmq', 'ioredis', 'jiti', 'piscina'],
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
  },
  plugins: [keepLocations, englishOnly],
});

const compiled = Object.keys(metafile.inputs).flatMap(
  (input) => /^(apps|packages)\/[\w-]+\/dist/.exec(input)?.[0] ?? [],
);
const stamps = [...new Set(compiled)].map((folder) =>
  fromBundle(join(root, folder, '.tsbuildinfo')),
);
writeFileSync(join(outdir, 'sources.json'), JSON.stringify(stamps));
