// Builds the manual as static files in `site`, after `npm run build`.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from '../pages.js';
import { generators } from './generators.js';
import { siteOf } from './site.js';

const { files, faults } = siteOf(root, generators);
if (faults.length > 0) {
  console.error([...faults, 'The site was not written.'].join('\n'));
  process.exitCode = 1;
} else {
  const out = join(root, 'site');
  rmSync(out, { recursive: true, force: true });
  for (const [path, content] of files) {
    mkdirSync(dirname(join(out, path)), { recursive: true });
    writeFileSync(join(out, path), content);
  }
  console.log(`Wrote ${files.size} files. Open ${join(out, 'index.html')}`);
}
