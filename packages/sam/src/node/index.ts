export { bundledDatasets, readDataset, readSam, writeDataset } from './dataset-folder.js';
export { importDataset, type ImportOptions } from './import-dataset.js';
export { readText } from './read-text.js';
export { writeFolder } from './write-folder.js';
