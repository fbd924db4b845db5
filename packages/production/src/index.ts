export { nestedCes } from './nested-ces.js';
