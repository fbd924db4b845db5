import * as path from 'pathe';
import { studyFolder } from './disk.js';

export { basename, dirname, extname, isAbsolute, join, normalize, posix, sep } from 'pathe';

export const resolve = (...parts: string[]): string => path.resolve(studyFolder, ...parts);

export const relative = (from: string, to: string): string =>
  path.relative(resolve(from), resolve(to));
