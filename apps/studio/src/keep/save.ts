import { strToU8, zipSync } from 'fflate';
import { studyFile, type Project } from '../project.js';
import { fromBase64 } from '../bytes.js';

const millisecondsToStart = 60_000;

export function save(name: string, content: string | Uint8Array): void {
  const href = URL.createObjectURL(
    new Blob([content as BlobPart], { type: 'application/octet-stream' }),
  );
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), millisecondsToStart);
}

const isInside = (path: string): boolean => !/^[\\/]|^\w:|(^|[\\/])\.\.([\\/]|$)/.test(path);

/** The files that can go in an archive with the study: none may unpack outside its folder. */
export const packable = ({ files }: Project): string[] => Object.keys(files).filter(isInside);

export function saveStudy(project: Project): void {
  const files = packable(project).map((path) => [
    path.replace(/^\.\//, ''),
    fromBase64(project.files[path]),
  ]);
  if (files.length === 0) return save(studyFile, project.text);
  save('study.zip', zipSync({ ...Object.fromEntries(files), [studyFile]: strToU8(project.text) }));
}
