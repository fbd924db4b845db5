#!/usr/bin/env node
// Not a module, since Node's loader of modules takes longer to start than the rest of this file to run.
const { readFileSync, statSync } = require('node:fs');
const { join } = require('node:path');
const process = require('node:process');

const bundle = join(__dirname, '../dist/bundle');

/** A checkout's bundle starts faster, but must not outlive a change to any package in it. It is not published. */
function isBundleCurrent() {
  const changed = (file) => statSync(join(bundle, file), { throwIfNoEntry: false })?.mtimeMs;
  const bundled = changed('sources.json');
  if (bundled === undefined) return false;
  const stamps = JSON.parse(readFileSync(join(bundle, 'sources.json'), 'utf8'));
  return stamps.every((stamp) => changed(stamp) <= bundled);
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

const isRun = process.argv[2] === 'run';
if (!isBundleCurrent()) {
  // From Node 22 on, Node keeps what it has compiled.
  require('node:module').enableCompileCache?.();
  import('../dist/main.js');
} else if (isRun) {
  const { loadScript, start } = require('./cached-run.cjs');
  start(loadScript());
} else import('../dist/bundle/main.js');

if (isRun) {
  optimiseLater();
  // With nothing left to do or write, this spares taking the heap apart.
  process.once('beforeExit', () => process.exit());
}
