import bundled from 'virtual:bundled-data';
import { resolve } from 'pathe';
import { fromBase64 } from '../../bytes.js';
import { studyFile, type Project } from '../../project.js';

export const bundledFolder = '/econblocks/data';

/** Deep enough for paths that start with `../`. */
export const studyFolder = '/a/b/c/d/e/f/study';

const bundledFiles = Object.entries(bundled).map(
  ([name, text]) => [`${bundledFolder}/${name}`, () => new TextEncoder().encode(text)] as const,
);

/** The only files that the worker can read, by absolute path. */
export let disk: ReadonlyMap<string, () => Uint8Array> = new Map(bundledFiles);

export function mount({ text, files }: Project): void {
  disk = new Map<string, () => Uint8Array>([
    ...Object.entries(files).map(
      ([name, base64]) => [resolve(studyFolder, name), () => fromBase64(base64)] as const,
    ),
    [resolve(studyFolder, studyFile), () => new TextEncoder().encode(text)],
    ...bundledFiles,
  ]);
}
