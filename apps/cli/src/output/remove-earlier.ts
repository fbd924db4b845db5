import { readFileSync, rmSync, statSync } from 'node:fs';

/** An earlier run's file must not pass for the results of a run that has none. */
export function removeEarlier(file: string, header: string): void {
  const isFile = statSync(file, { throwIfNoEntry: false })?.isFile();
  if (isFile && readFileSync(file, 'utf8').startsWith(header)) rmSync(file);
}
