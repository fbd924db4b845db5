// Runs a study as the command does, and keeps the bytecode of every function that it called.
const { writeFileSync } = require('node:fs');
const process = require('node:process');
const { bytecode, startRun } = require('../apps/cli/bin/cached-run.cjs');

const script = startRun();
process.on('exit', () => writeFileSync(bytecode, script.createCachedData()));
