export { fixedSupply } from './fixed-supply.js';
export { fullEmployment } from './full-employment.js';
export { wageCurve } from './wage-curve.js';
