export { physicalBalance } from './physical-balance.js';
export { powerMix } from './power-mix.js';
