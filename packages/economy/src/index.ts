export { atOnce } from './speeds.js';
export { backbone } from './backbone.js';
export { canBePriced, emissionChargeFlows, inMoney, perKilotonne } from './carbon-pricing.js';
export { gases } from './data/emission-tables.js';
export { inForeignCurrency } from './kinds.js';
export { indicators } from './indicators.js';
export { modelData } from './data/model-data.js';
export { nestTree, type Nests } from './nest-tree.js';
