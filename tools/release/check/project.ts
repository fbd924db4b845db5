import { appendFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { root } from '../packages.js';
import { run, type Environment, type Place } from '../shell.js';

/** A user's shell: without the checkout's programs, or the places that `npm run` sets. */
function userEnvironment(given: Environment): Environment {
  const ofThisScript = /^(npm_(package|lifecycle)_|npm_config_local_prefix$|INIT_CWD$|NODE_PATH$)/;
  const kept = Object.entries(given).filter(([name]) => !ofThisScript.test(name));
  const path = (given.PATH ?? '').split(delimiter).filter((bin) => !bin.startsWith(root));
  return { ...Object.fromEntries(kept), PATH: path.join(delimiter), NX_DAEMON: 'false' };
}

interface RunRecord {
  readonly blocks: readonly { name: string; package: string; version: string | null }[];
}

/** A folder, and what a user does in it. */
export class Project implements Place {
  readonly env: Environment;

  constructor(
    readonly cwd: string,
    given: Environment = process.env,
  ) {
    this.env = userEnvironment(given);
  }

  static empty(folder: string, given?: Environment): Project {
    mkdirSync(folder);
    const project = new Project(folder, given);
    project.write('package.json', '{ "private": true }\n');
    return project;
  }

  path(...names: string[]): string {
    return join(this.cwd, ...names);
  }

  read(file: string): string {
    return readFileSync(this.path(file), 'utf8');
  }

  write(file: string, text: string): void {
    writeFileSync(this.path(file), text);
  }

  append(file: string, text: string): void {
    appendFileSync(this.path(file), text);
  }

  edit(file: string, old: RegExp, replacement: string): void {
    const text = this.read(file);
    if (!old.test(text)) throw new Error(`${this.path(file)} has nothing like ${old}.`);
    this.write(file, text.replace(old, replacement));
  }

  npm(...args: string[]): string {
    return run({ cwd: this.cwd, env: this.env }, 'npm', ...args);
  }

  node(...args: string[]): string {
    return run({ cwd: this.cwd, env: this.env }, process.execPath, ...args);
  }

  get command(): string {
    return this.path('node_modules/.bin/econblocks');
  }

  econblocks(...args: string[]): string {
    return run({ cwd: this.cwd, env: this.env }, this.command, ...args);
  }

  /** Saves a short study as NAME.json, and runs it into the folder NAME. */
  runStudy(name: string, changes: object = {}): RunRecord & { summary: string } {
    const scenarios = { tax: { use: 'carbon-tax' } };
    const study = { version: 1, model: 'luxgem', data: 'belgium', years: 2, scenarios, ...changes };
    this.write(`${name}.json`, JSON.stringify(study));
    this.econblocks('run', `${name}.json`, '--out', name);
    const { blocks } = JSON.parse(this.read(`${name}/run.json`)) as RunRecord;
    return { blocks, summary: this.read(`${name}/summary.csv`) };
  }
}
