export { ecm } from './ecm.js';
export { fixedRate } from './fixed-rate.js';
export { gradual } from './gradual.js';
export { hybrid } from './hybrid/hybrid.js';
export { les } from './les.js';
export { lesCes } from './les-ces.js';
export { nested } from './nested.js';
export { returnElastic } from './return-elastic.js';
