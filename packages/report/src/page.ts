import { blocksBody } from './blocks.js';
import { checksBody, checkWarnings } from './checks.js';
import { htmlDocument } from './document.js';
import { inputsBody } from './inputs.js';
import { levelTables } from './level-tables.js';
import { markup, type Markup } from './markup.js';
import { residualsBody } from './residuals.js';
import { scenarioBody } from './scenario.js';
import type { Report } from './types.js';

interface Section {
  id: string;
  title: string;
  body: Markup;
}

export function renderReport(report: Report): string {
  const warnings = [...checkWarnings(report.checks), ...report.warnings];
  const sections = [
    ...scenarioSections(report),
    ...baselineSection(report),
    ...modelSections(report),
  ];
  return htmlDocument(
    { ...report, warnings },
    markup`${report.scenarios.length === 0 && markup`<p>This run has no scenarios to compare with the baseline.</p>`}
${sections.map(({ id, title, body }) => markup`<section id="${id}"><h2>${title}</h2>\n${body}</section>\n`)}`,
    markup`<nav>${sections.map(({ id, title }) => markup`<a href="#${id}">${title}</a>`)}</nav>`,
  );
}

function baselineSection({ baseline, years }: Report): Section[] {
  if (!baseline) return [];
  const body = markup`<p class="description">${baseline.description}</p>
${levelTables(baseline.climate ?? [], years, { compared: false })}`;
  return [{ id: 'baseline', title: 'The baseline', body }];
}

function scenarioSections({ scenarios, years }: Report): Section[] {
  return scenarios.map((scenario, i) => ({
    id: `scenario-${i + 1}`,
    title: `Scenario: ${scenario.name}`,
    body: scenarioBody(scenario, years),
  }));
}

function modelSections({ inputs, blocks, residuals, checks }: Report): Section[] {
  return [
    ...sectionUnlessEmpty('inputs', 'What the results rest on', inputs, inputsBody),
    ...sectionUnlessEmpty('blocks', 'Blocks and their limits', blocks, blocksBody),
    ...sectionUnlessEmpty('residuals', 'Calibration residuals', residuals, residualsBody),
    ...sectionUnlessEmpty('checks', 'Checks', checks, checksBody),
  ];
}

function sectionUnlessEmpty<Item>(
  id: string,
  title: string,
  items: readonly Item[],
  render: (items: readonly Item[]) => Markup,
): Section[] {
  return items.length > 0 ? [{ id, title, body: render(items) }] : [];
}
