// Runs a study as the command does, and keeps the bytecode of every function that it called.
import { writeFileSync } from 'node:fs';
import process from 'node:process';
import { bytecode, startRun } from '../apps/cli/bin/cached-run.js';

const script = startRun();
process.on('exit', () => writeFileSync(bytecode, script.createCachedData()));
