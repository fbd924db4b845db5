import { posix } from 'node:path';
import { homePage } from '../pages.js';

export const isImage = (path: string): boolean => /\.(png|svg|jpe?g)$/.test(path);

/** Where a file or folder of the repository is shown. The site has the repository's layout. */
export function placeOf(path: string): string {
  if (path === homePage) return 'index.html';
  return isImage(path) ? path : `${path.replace(/\.md$/, '')}.html`;
}

/** Relative, so that the site works from a disk and under any prefix. */
export const addressFrom = (path: string, place: string): string =>
  posix.relative(posix.dirname(path), place);
