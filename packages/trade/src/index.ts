export { armington } from './armington.js';
export { armingtonByUse } from './armington-by-use.js';
export { cet } from './cet.js';
export { fixedMargins } from './fixed-margins.js';
export { regionalArmington } from './regional-armington.js';
export { worldDemand } from './world-demand.js';
