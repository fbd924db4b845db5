export { dixonRimmer } from './dixon-rimmer.js';
export { mobile } from './mobile.js';
export { savingsDriven } from './savings-driven.js';
export { zeroProfit } from './zero-profit.js';
