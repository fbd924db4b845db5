export { backbone } from './backbone.js';
export { modelData } from './data/model-data.js';
export { indicators } from './indicators.js';
export { inForeignCurrency } from './kinds.js';
export { atOnce } from './speeds.js';
export { nestTree, type Nests } from './nest-tree.js';
