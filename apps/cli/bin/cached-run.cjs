// In a checkout, `run` starts from one script and the bytecode that the build kept of it.
const { existsSync, readFileSync } = require('node:fs');
const { createRequire } = require('node:module');
const { join } = require('node:path');
const process = require('node:process');
const { pathToFileURL } = require('node:url');
const { Script } = require('node:vm');

const source = join(__dirname, '../dist/bundle/run.cjs');
const bytecode = join(source, '../run.bytecode');

/** Another version of Node ignores the bytecode, and compiles the script. */
function loadScript() {
  return new Script(readFileSync(source, 'utf8'), {
    filename: source,
    cachedData: existsSync(bytecode) ? readFileSync(bytecode) : undefined,
  });
}

function start(script) {
  script.runInThisContext()(createRequire(source), pathToFileURL(source).href);
}

/**
 * Node 20 sets out to optimise hundreds of functions that a short run is done with by then, which
 * costs a tenth of its time. Later versions have a quicker compiler for those.
 */
function optimiseLater() {
  if (!process.versions.v8.startsWith('11.3.')) return;
  // Once a flag has changed, Node no longer uses the bytecode that it keeps of its own modules.
  require('node:crypto');
  require('node:perf_hooks');
  require('node:v8').setFlagsFromString('--interrupt-budget=500000');
}

function startRun() {
  start(loadScript());
  optimiseLater();
  // With nothing left to do or write, this spares taking the heap apart.
  process.once('beforeExit', () => process.exit());
}

module.exports = { bytecode, loadScript, start, startRun };
