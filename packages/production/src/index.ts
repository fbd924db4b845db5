export { gces } from './gces.js';
export { nestedCes } from './nested-ces.js';
