export { carbonTax } from './carbon-tax.js';
export { co2 } from './co2.js';
