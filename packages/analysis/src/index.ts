export { bandsOf, type Band, type Rows } from './sweep/bands.js';
export { designOf, levelCount, valueAt, type Design, type Draw } from './sweep/design.js';
export { sobolIndices, type SobolIndices } from './sweep/sobol-indices.js';
export { sweepSchema, type Sweep } from './sweep/specification.js';
