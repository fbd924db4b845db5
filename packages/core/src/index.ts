export { inputError, isFailure, listSome, suggest, within, type Failure } from './errors.js';
export { origins, type Origin, type Provenance } from './provenance.js';
export { strictObject, validate } from './validate.js';
