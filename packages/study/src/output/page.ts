import { slotNames } from '@econblocks/core';
import {
  formatYear,
  renderReport,
  renderWorkbook,
  type Report,
  type ReportLevelTable,
  type ReportScenario,
  type SweepReport,
} from '@econblocks/report';
import type { Climate, ClimateResults } from '../climate/results.js';
import { distributionOf } from '../distribution/results.js';
import { referenceOf, type Solved } from '../solve.js';
import { inWords } from '../study/scenarios.js';
import { budgetOf } from './budget.js';
import { byMember, energyUse, headline } from './comparison.js';
import { baselinePolicy, factsOf } from './facts.js';
import { checksOf } from './checks.js';
import { contributionsOf } from './contributions.js';
import { findingsOf } from './findings.js';
import { measuresOf } from './measures.js';
import { withoutFirstYears } from './since-reform.js';
import { welfareLines } from './welfare.js';

/** Without a carbon price or a cap, the reader came for no more of the climate than its total. */
function climateTables(results?: ClimateResults): ReportLevelTable[] | undefined {
  return results?.tables.map((table) =>
    results.priced || table.name === 'emissions-by-gas' ? table : { ...table, collapsed: true },
  );
}

function baselineOf(solved: Solved, climate?: Climate): Report['baseline'] {
  const policy = baselinePolicy(solved);
  if (!policy && !climate?.baseline) return undefined;
  return {
    description: policy ?? 'The balanced growth path.',
    climate: climateTables(climate?.baseline),
  };
}

/** `whole` also has the years that are not shown, which discounted gains count from. */
function scenarioOf(
  solved: Solved,
  whole: Solved,
  at: number,
  climate?: Climate,
  sweep?: SweepReport,
): ReportScenario {
  const {
    data,
    system,
    baseline: { years },
  } = solved;
  const [scenario, solution] = [solved.scenarios[at], solved.solutions[at]];
  const reference = referenceOf(solved, solution);
  const swept = sweep?.scenarios.find(({ name }) => name === scenario.name)?.series;
  const indicators = headline(reference, solution).map((series) => ({
    ...series,
    percentiles: swept?.find(({ name }) => name === series.name)?.percentiles.slice(-years.length),
  }));
  const industries = byMember(reference, solution, 'output', data.wholes);
  const overall = distributionOf(whole, whole.solutions[at]);
  const distribution = overall && {
    ...overall,
    regions: distributionOf(solved, solution)?.regions,
  };
  const hasNumeraire = system.blocks.some(
    ({ slot, options }) => slot === 'closure' && options.numeraire,
  );
  const variesShocks = sweep?.inputs.some((input) => input.startsWith('scenarios.'));
  const budget = budgetOf(reference, solution, data);
  return {
    name: scenario.name,
    description: [scenario.description, ...welfareLines(whole, whole.solutions[at])].join(' '),
    brief: {
      simulated: [
        ...measuresOf(solved, scenario),
        ...(variesShocks
          ? ['The ranges also cover the changes to the measures that the sweep tried.']
          : []),
      ],
      findings: findingsOf({ years, indicators, industries, distribution, hasNumeraire }),
    },
    indicators,
    contributions: contributionsOf(reference, solution, data),
    publicFinances: budget.parts.length > 0 ? budget : undefined,
    climate: climateTables(climate?.scenarios[at]),
    distribution,
    breakdowns: [
      { title: 'Output by industry', series: industries },
      { title: 'Use of energy at home', series: energyUse(solved, solution) },
    ].filter(({ series }) => series.length > 0),
  };
}

function titleOf({ scenarios }: Solved): string {
  if (scenarios.length === 0) return 'The baseline';
  return `The effects of ${scenarios.length > 1 ? `${scenarios.length} scenarios` : `“${scenarios[0].name}”`}`;
}

/** In percent or points. A smaller deviation is the solver's rounding. */
const noise = 1e-6;

/** The years that pass before any scenario has an effect. Tables would spend their columns on them. */
function quietYears(solved: Solved, sweep?: SweepReport): number {
  const { years } = solved.baseline;
  const paths = solved.solutions.flatMap((one) => headline(referenceOf(solved, one), one));
  const bands = (sweep?.scenarios ?? []).flatMap(({ series }) => series);
  const first = years.findIndex((_, at) =>
    [
      ...paths.map(({ deviation }) => deviation[at]),
      ...bands.flatMap(({ percentiles }) => percentiles.at(at - years.length) ?? []),
    ].some((value) => Math.abs(value) > noise),
  );
  return Math.max(0, first - 1);
}

function reportOf(whole: Solved, wholeClimate?: Climate, sweep?: SweepReport): Report {
  const { solved, climate } = withoutFirstYears(quietYears(whole, sweep), whole, wholeClimate);
  const { recipe, dataset, system, library, baseline, solutions, warnings } = solved;
  const { years } = baseline;
  return {
    title: titleOf(solved),
    subtitle: `Simulated to ${formatYear(years, years.length - 1)} with the model ${recipe.name}, on the dataset ${dataset.name}${dataset.year ? ` (${dataset.year})` : ''}.`,
    facts: factsOf(solved),
    years,
    baseline: baselineOf(solved, climate),
    scenarios: solutions.map((_, at) => scenarioOf(solved, whole, at, climate, sweep)),
    sweep,
    warnings: [...new Set([...(sweep?.warnings ?? []), ...warnings])],
    blocks: system.blocks.map(({ slot, name }) => {
      const entry = library.find(
        ({ block }) => block.name === name && slotNames(block).includes(slot),
      );
      return { slot, name, summary: entry?.block.summary ?? '', limits: entry?.block.limits ?? [] };
    }),
    inputs: system.inputs.map((input) => ({
      ...input,
      value: input.value === undefined ? undefined : inWords(input.value),
    })),
    residuals: system.residuals,
    checks: checksOf(system, [baseline, ...solutions]),
  };
}

/** With a sweep of the same study and years, the results get its ranges. */
export function reportPage(solved: Solved, climate?: Climate, sweep?: SweepReport): string {
  return renderReport(reportOf(solved, climate, sweep));
}

export function workbookOf(solved: Solved, climate?: Climate): Uint8Array {
  return renderWorkbook(reportOf(solved, climate));
}
