export { abatementRows, renderAbatementCurve } from './abatement-page.js';
export { attributionRows, attributionTitle, type Attributed } from './attribution.js';
export { renderComparison, sideBySideRows, type Comparison } from './comparison-page.js';
export { renderSensitivity, sensitivityRows, type SensitivityReport } from './sensitivity-page.js';
export { renderEstimation, type EstimationSection } from './estimation-page.js';
export { amountFormat, formatChange, formatDeviation } from './format.js';
export { headlineYears } from './headline-years.js';
export { renderReport } from './page.js';
export type * from './types.js';
