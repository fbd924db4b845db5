export { compileModules, type Modules } from './compile-modules.js';
export { readDocument } from './document.js';
export { versionOf } from './load-module.js';
export { isPath } from './is-path.js';
export { readEstimates } from './parameters.js';
export {
  calibrateStudy,
  checkExpressible,
  hashOf,
  prepare,
  readStudy,
  withScenarios,
  type Prepared,
  type StudyFlags,
} from './prepare.js';
export { loadPlugin } from './plugins.js';
export { checkModelName, loadRecipe } from './recipes.js';
export {
  checkDataName,
  fromHere,
  isBundled,
  isSamFile,
  loadData,
  loadSource,
  withDataFiles,
  withSplitFiles,
} from './sources.js';
