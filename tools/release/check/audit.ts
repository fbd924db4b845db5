import { equal } from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import type { Project } from './project.js';

/** Throws on a high or critical advisory. If the registry gives no audit, returns why. */
export function audit({ cwd, env }: Project): string | undefined {
  const { stdout } = spawnSync('npm', ['audit', '--json'], { cwd, env, encoding: 'utf8' });
  const { metadata, message } = JSON.parse(stdout) as {
    metadata?: { vulnerabilities: { high: number; critical: number } };
    message?: string;
  };
  if (!metadata) return `the registry gave no audit (${message})`;
  const { high, critical } = metadata.vulnerabilities;
  equal(high + critical, 0, stdout);
  return undefined;
}
