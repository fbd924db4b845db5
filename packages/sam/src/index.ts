export { aggregateDataset, type Mapping } from './aggregate.js';
export { balanceSam, moveNegativeCells } from './balance.js';
export { checkDataset } from './check.js';
export * from './dataset.js';
export { datasetFromSam } from './from-sam.js';
export { rolesSchema } from './roles.js';
export { formatSam, parseSam } from './sam-csv.js';
export { formatCsv, parseCsv } from './csv.js';
export { parseNumbers } from './numbers.js';
