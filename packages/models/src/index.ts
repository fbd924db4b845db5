export { library } from './library.js';
export { recipes } from './recipes.js';
export { standardScenarios, type StandardScenario } from './scenarios.js';
