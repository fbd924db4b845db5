// In a checkout, `run` starts from one script and the bytecode that the build kept of it.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath, URL } from 'node:url';
import { Script } from 'node:vm';

const source = new URL('../dist/bundle/run.cjs', import.meta.url);
export const bytecode = new URL('run.bytecode', source);

/** Another version of Node ignores the bytecode, and compiles the script. */
export function startRun() {
  const script = new Script(readFileSync(source, 'utf8'), {
    filename: fileURLToPath(source),
    cachedData: existsSync(bytecode) ? readFileSync(bytecode) : undefined,
  });
  script.runInThisContext()(createRequire(source), source.href);
  return script;
}
