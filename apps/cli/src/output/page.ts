import { slotNames } from '@econblocks/core';
import { renderReport } from '@econblocks/report';
import type { Solved } from '../solve.js';
import { byMember, energyUse, headline } from './comparison.js';
import { factsOf } from './facts.js';
import { checksOf } from './record.js';

export function reportPage(solved: Solved): string {
  const { recipe, dataset, system, library, baseline, solutions, scenarios, warnings } = solved;
  return renderReport({
    title: `${recipe.name} on ${dataset.name}`,
    facts: factsOf(solved),
    years: baseline.years,
    scenarios: solutions.map((solution, at) => ({
      name: solution.scenario,
      description: scenarios[at].description,
      indicators: headline(baseline, solution),
      breakdowns: [
        { title: 'Output by industry', series: byMember(baseline, solution, 'output') },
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
