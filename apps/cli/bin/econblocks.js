#!/usr/bin/env node
import { readFileSync, statSync } from 'node:fs';
import module from 'node:module';
import process from 'node:process';
import { URL } from 'node:url';

const sources = new URL('../dist/bundle/sources.json', import.meta.url);

/** A checkout's bundle starts faster, but must not outlive a change to any package in it. It is not published. */
function isBundleCurrent() {
  const changed = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs;
  const bundled = changed(sources);
  if (bundled === undefined) return false;
  const stamps = JSON.parse(readFileSync(sources, 'utf8'));
  return stamps.every((stamp) => changed(new URL(stamp, sources)) <= bundled);
}

if (!isBundleCurrent()) {
  // From Node 22 on, Node keeps what it has compiled.
  module.enableCompileCache?.();
  await import('../dist/main.js');
} else if (process.argv[2] === 'run') (await import('./cached-run.js')).startRun();
else await import('../dist/bundle/main.js');
