export { advancedTaxes } from './advanced-taxes.js';
export { basicTaxes } from './basic-taxes.js';
export { singleGovernment } from './single-government.js';
