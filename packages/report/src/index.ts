export { formatDeviation } from './format.js';
export { headlineYears } from './headline-years.js';
export { renderReport } from './page.js';
export type * from './types.js';
