export { meanSlopes } from './attribution.js';
export { solveByContinuation, type Shortfall } from './continuation.js';
export { Newton, type Problem, type Trouble } from './newton.js';
export { code } from './operations.js';
export { compile, pullBack, type Program, type Term } from './program.js';
export { findRoot, readResiduals } from './flat/solve.js';
export { writeResiduals } from './flat/write.js';
