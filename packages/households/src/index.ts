export { fixedRate } from './fixed-rate.js';
export { gradual } from './gradual.js';
export { lesCes } from './les-ces.js';
export { les } from './les.js';
