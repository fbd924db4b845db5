import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Keeps the tests out of the user's own cache. */
export default function setup(): () => void {
  const folder = mkdtempSync(join(tmpdir(), 'econblocks-cache-'));
  process.env.ECONBLOCKS_CACHE = folder;
  return () => rmSync(folder, { recursive: true, force: true });
}
