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

if (!isBundleCurrent()) {
  // From Node 22 on, Node keeps what it has compiled.
  require('node:module').enableCompileCache?.();
  import('../dist/main.js');
} else if (process.argv[2] === 'run') require('./cached-run.cjs').startRun();
else import('../dist/bundle/main.js');
