// In a checkout, `run` starts from one script and the bytecode that the build kept of it.
const { existsSync, readFileSync } = require('node:fs');
const { createRequire } = require('node:module');
const { join } = require('node:path');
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

module.exports = { bytecode, loadScript, start };
