import { slotNames } from '@econblocks/core';
import { renderReport, type Report, type ReportLevelTable } from '@econblocks/report';
import type { Climate, ClimateResults } from '../climate/results.js';
import { distributionOf } from '../distribution/results.js';
import { referenceOf, type Solved } from '../solve.js';
import { byMember, energyUse, headline } from './comparison.js';
import { baselinePolicy, factsOf } from './facts.js';
import { checksOf } from './checks.js';
import { welfareLines } from './welfare.js';

/** Without a carbon price or a cap, the climate is not what the reader came for. */
function climateTables(results?: ClimateResults): ReportLevelTable[] | undefined {
  return results?.tables.map((table) => (results.priced ? table : { ...table, collapsed: true }));
}

function baselineOf(solved: Solved, climate?: Climate): Report['baseline'] {
  const policy = baselinePolicy(solved);
  if (!policy && !climate?.baseline) return undefined;
  return {
    description: policy ?? 'The balanced growth path.',
    climate: climateTables(climate?.baseline),
  };
}

export function reportPage(solved: Solved, climate?: Climate): string {
  const { recipe, dataset, system, library, baseline, solutions, scenarios, warnings } = solved;
  return renderReport({
    title: `${recipe.name} on ${dataset.name}`,
    facts: factsOf(solved),
    years: baseline.years,
    baseline: baselineOf(solved, climate),
    scenarios: solutions.map((solution, at) => ({
      name: solution.scenario,
      description: [scenarios[at].description, ...welfareLines(solved, solution)].join(' '),
      indicators: headline(referenceOf(solved, solution), solution),
      climate: climateTables(climate?.scenarios[at]),
      distribution: distributionOf(solved, solution),
      breakdowns: [
        {
          title: 'Output by industry',
          series: byMember(referenceOf(solved, solution), solution, 'output', solved.data.wholes),
        },
        { title: 'Use of energy at home', series: energyUse(solved, solution) },
      ].filter(({ series }) => series.length > 0),
    })),
    warnings,
    blocks: system.blocks.map(({ slot, name }) => {
      const entry = library.find(
        ({ block }) => block.name === name && slotNames(block).includes(slot),
      );
      return { slot, name, summary: entry?.block.summary ?? '', limits: entry?.block.limits ?? [] };
    }),
    inputs: system.inputs.map((input) => ({ ...input, value: JSON.stringify(input.value) })),
    residuals: system.residuals,
    checks: checksOf(system, [baseline, ...solutions]),
  });
}
