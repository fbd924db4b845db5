// In a checkout, `run` starts from one script and the bytecode that the build kept of it.
const { existsSync, readFileSync } = require('node:fs');
const { createRequire } = require('node:module');
const { join } = require('node:path');
const process = require('node:process');
const { pathToFileURL } = require('node:url');
const { Script } = require('node:vm');

const source = join(__dirname, '../dist/bundle/run.cjs');
const bytecode = join(source, '../run.bytecode');

/**
 * Node 20 starts to optimise hundreds of functions that a short run is done with by then, and the
 * threads that do so take a tenth of its time. Later versions have a quicker compiler for those.
 */
function optimiseLater() {
  if (process.versions.v8.startsWith('11.3.')) {
    require('node:v8').setFlagsFromString('--interrupt-budget=500000');
  }
}

/** Another version of Node ignores the bytecode, and compiles the script. */
function startRun() {
  optimiseLater();
  const script = new Script(readFileSync(source, 'utf8'), {
    filename: source,
    cachedData: existsSync(bytecode) ? readFileSync(bytecode) : undefined,
  });
  script.runInThisContext()(createRequire(source), pathToFileURL(source).href);
  return script;
}

module.exports = { bytecode, startRun };
