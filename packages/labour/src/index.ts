export { fixedSupply } from './fixed-supply.js';
export { fullEmployment } from './full-employment.js';
export { participation } from './participation.js';
export { phillips } from './phillips.js';
export { wageCurve } from './wage-curve.js';
export { elasticSupply } from './elastic-supply.js';
export { wageElasticCommuters } from './commuters.js';
