export { bundledDatasets, readDataset, readSam, writeDataset } from './dataset-folder.js';
export { importDataset } from './import-dataset.js';
export type { ImportOptions } from './import-job.js';
export { readSeries } from './read-series.js';
export { readText } from './read-text.js';
export { bundledSplits, splitDataset, type SplitOptions } from './split-dataset.js';
export { updateDataset, type UpdateOptions } from './update-dataset.js';
export { withTables } from './with-tables.js';
export { writeFolder } from './write-folder.js';
