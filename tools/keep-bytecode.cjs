// Runs some studies as the command does, and keeps the bytecode of every function that they called.
const { writeFileSync } = require('node:fs');
const process = require('node:process');
const { bytecode, loadScript, start } = require('../apps/cli/bin/cached-run.cjs');

/** The arguments of each run. */
const runs = JSON.parse(process.argv[2]);
const script = loadScript();

function next() {
  if (runs.length === 0) return;
  process.argv.splice(2, Infinity, ...runs.shift());
  start(script);
  // Something must be waiting, or Node will not come back here.
  require('node:timers').setImmediate(() => process.once('beforeExit', next));
}

process.on('exit', () => writeFileSync(bytecode, script.createCachedData()));
next();
