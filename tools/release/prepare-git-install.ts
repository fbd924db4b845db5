// Runs in the throwaway clone that npm makes for a git URL. npm then packs the root with the command
// as its bundled dependency, so each link to a workspace becomes the package as it is published.
import { existsSync, renameSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { publishedPackages, root } from './packages.js';
import { stage } from './stage.js';

for (const one of publishedPackages()) {
  const installed = join(root, 'node_modules', one.name);
  unlinkSync(installed);
  await stage(one, installed);
  const nested = join(one.folder, 'node_modules');
  if (existsSync(nested)) renameSync(nested, join(installed, 'node_modules'));
}
