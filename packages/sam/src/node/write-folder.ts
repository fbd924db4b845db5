import {
  closeSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, isAbsolute, join, normalize, resolve, sep } from 'node:path';
import { inputError } from '@econblocks/core';
import { errorCode } from './read-text.js';

type Piece = string | Uint8Array;
/** A long file may come from a function that hands over one piece at a time. */
type Content = Piece | ((take: (piece: Piece) => void) => void);

const stagingPrefix = '.econblocks-staging-';

function checkReplaceable(folder: string, names: readonly string[], marker: string): void {
  if (!statSync(folder).isDirectory()) {
    throw inputError(`${folder}: this is a file, not a folder.`, 'Choose another place to write.');
  }
  const present = readdirSync(folder).filter((name) => !name.startsWith(stagingPrefix));
  if (present.length > 0 && !present.includes(marker)) {
    throw inputError(
      `${folder}: this folder holds other files, and no ${marker}.`,
      'Nothing was written. Choose a new or empty folder.',
    );
  }
  for (const name of names) {
    if (lstatSync(join(folder, name), { throwIfNoEntry: false })?.isDirectory()) {
      throw inputError(
        `${join(folder, name)}: a folder is in the way of this file.`,
        'Nothing was written. Move it, or choose another folder.',
      );
    }
  }
}

function move(from: string, to: string): void {
  mkdirSync(dirname(to), { recursive: true });
  renameSync(from, to);
}

/** Makes every move, or undoes those already made. */
function moveAll(moves: readonly (readonly [string, string])[]): void {
  const done: (typeof moves)[number][] = [];
  try {
    for (const [from, to] of moves) {
      move(from, to);
      done.unshift([from, to]);
    }
  } catch (error) {
    for (const [from, to] of done) move(to, from);
    throw error;
  }
}

function writeContent(file: string, content: Content): void {
  const descriptor = openSync(file, 'w');
  try {
    if (typeof content === 'function') content((piece) => writeFileSync(descriptor, piece));
    else writeFileSync(descriptor, content);
  } finally {
    closeSync(descriptor);
  }
}

function write(folder: string, files: Readonly<Record<string, Content>>, marker: string): void {
  // The marker leaves first and arrives last, so it never vouches for a mix of old and new files.
  const names = Object.keys(files).sort((one, other) => +(one === marker) - +(other === marker));
  const exists = statSync(folder, { throwIfNoEntry: false }) !== undefined;
  if (exists) checkReplaceable(folder, names, marker);
  const home = exists ? folder : dirname(resolve(folder));
  mkdirSync(home, { recursive: true });
  const staging = mkdtempSync(join(home, stagingPrefix));
  const [fresh, old] = [join(staging, 'new'), join(staging, 'old')];
  try {
    mkdirSync(fresh);
    for (const name of names) {
      mkdirSync(dirname(join(fresh, name)), { recursive: true });
      writeContent(join(fresh, name), files[name]);
    }
    if (!exists) return renameSync(fresh, resolve(folder));
    const replaced = names.filter((name) =>
      lstatSync(join(folder, name), { throwIfNoEntry: false }),
    );
    moveAll([
      ...replaced.reverse().map((name) => [join(folder, name), join(old, name)] as const),
      ...names.map((name) => [join(fresh, name), join(folder, name)] as const),
    ]);
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
}

/**
 * Writes all of `files` or none. An existing folder must be empty or hold the file `marker`, and
 * keeps whatever `files` does not name.
 */
export function writeFolder(
  folder: string,
  files: Readonly<Record<string, Content>>,
  marker: string,
): void {
  const outside = Object.keys(files).find(
    (name) => isAbsolute(name) || normalize(name).split(sep).includes('..'),
  );
  if (outside !== undefined) {
    throw inputError(`${folder}: "${outside}" would lie outside this folder.`, 'Use a plain name.');
  }
  try {
    write(folder, files, marker);
  } catch (error) {
    if (!errorCode(error)) throw error;
    throw inputError(
      `${folder}: cannot write here (${errorCode(error)}).`,
      'Nothing was changed. Check the path, its permissions and the free space, and close any of its files that are open.',
    );
  }
}
