import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { pagesIn, readPage, root } from '../pages.js';
import { commandsOf } from './coverage.js';
import { codeSpansIn, examplesIn } from './extract.js';
import { follow } from './follow.fixture.js';
import { givenFiles } from './given-files.fixture.js';
import { outcomes } from './outcomes.fixture.js';
import { unknownNamesIn } from './usage.js';

const absent = ['bash', 'python3', 'Rscript'].filter(
  (program) => !process.env.CI && spawnSync(program, ['--version']).error !== undefined,
);

test.each(pagesIn(root))('%s names only commands and options that exist', (page) => {
  const markdown = readPage(page);
  const shown = examplesIn(markdown).filter(({ language }) => language === 'sh');
  const lines = [...codeSpansIn(markdown), ...shown.flatMap(({ text }) => text.split('\n'))];
  expect(lines.flatMap(unknownNamesIn)).toEqual([]);
});

for (const page of pagesIn(root)) {
  const examples = examplesIn(readPage(page));
  if (examples.length === 0) continue;
  const needed = ['bash', ...examples.map(commandsOf)].join();
  const missing = absent.filter((program) => needed.includes(program));
  if (missing.length > 0) console.warn(`Skipped, as there is no ${missing.join(' or ')}: ${page}`);
  test.skipIf(missing.length > 0)(
    `${page} works as it is written`,
    { timeout: 300_000 },
    async () => {
      const followed = follow(examples, givenFiles[page]);
      await expect(followed).resolves.toBeDefined();
      outcomes[page]?.(await followed);
    },
  );
}
