export { physicalBalance } from './physical-balance.js';
