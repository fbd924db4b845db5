import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const packages: string = fileURLToPath(new URL('packages', import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^@econblocks\/(?!datasets$)([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
      {
        find: /^@econblocks\/([\w-]+)\/(node|equations|files)$/,
        replacement: `${packages}/$1/src/$2/index.ts`,
      },
    ],
  },
  test: {
    include: ['{packages,apps}/*/{src,test}/**/*.test.ts', 'tools/**/*.test.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    globalSetup: ['tools/test-cache.fixture.ts'],
    setupFiles: ['tools/between-tests.fixture.ts'],
    maxWorkers: Math.min(availableParallelism(), 8),
    // Loading the block library again for each file would take longer than most files' tests.
    isolate: false,
  },
});
