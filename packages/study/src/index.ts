export { hasCarbonPolicy } from './climate/carbon-prices.js';
export { splitChange } from './climate/log-mean-divisia.js';
export { climateOf, type Climate, type ClimateResults } from './climate/results.js';
export { currencyOf } from './climate/table.js';
export { estimateFacts } from './distribution/estimates.js';
export { distributionCsv, distributionHeader } from './distribution/gains.js';
export { distributionOf } from './distribution/results.js';
export { checksOf } from './output/checks.js';
export { climateCsv, climateHeader } from './output/climate-csv.js';
export { energyUse, headline } from './output/comparison.js';
export { assumedInputs, factsOf } from './output/facts.js';
export { reportPage } from './output/page.js';
export { sinceReform } from './output/since-reform.js';
export { resultsCsv, summaryCsv } from './output/tables.js';
export { welfareCsv, welfareLines } from './output/welfare.js';
export { debtDrift, referenceOf, solve, solveAll, type Progress, type Solved } from './solve.js';
export { checkHasNumeraire, checkNumeraire } from './study/numeraire.js';
export { type Prepared } from './study/prepared.js';
export { pickScenarios, scenariosOf, type DescribedScenario } from './study/scenarios.js';
export {
  earlierRunSchema,
  recipeSchema,
  studySchema,
  yearsSchema,
  type Study,
} from './study/schema.js';
