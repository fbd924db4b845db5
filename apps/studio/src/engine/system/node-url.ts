import { bundledFolder } from './disk.js';

/** The readers find one thing by its address: the folder of the bundled data. */
export const fileURLToPath = (): string => bundledFolder;
