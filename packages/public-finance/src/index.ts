export { advancedTaxes } from './advanced-taxes.js';
export { basicTaxes } from './basic-taxes.js';
export { debtRule } from './debt-rule.js';
export { singleGovernment } from './single-government.js';
