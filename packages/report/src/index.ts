export { abatementRows, renderAbatementCurve } from './abatement-page.js';
export { renderEstimation, type EstimationSection } from './estimation-page.js';
export { amountFormat, formatChange, formatDeviation } from './format.js';
export { headlineYears } from './headline-years.js';
export { renderReport } from './page.js';
export type * from './types.js';
