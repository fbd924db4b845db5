export { fixedRate } from './fixed-rate.js';
export { les } from './les.js';
