import { blocksBody } from './blocks.js';
import { checksBody, checkWarnings } from './checks.js';
import { countOf } from './format.js';
import { inputsBody } from './inputs.js';
import { markup, type Markup } from './markup.js';
import { residualsBody } from './residuals.js';
import { scenarioBody } from './scenario.js';
import { stylesheet } from './stylesheet.js';
import type { Report } from './types.js';

interface Section {
  id: string;
  title: string;
  body: Markup;
}

/** One HTML document that needs no script, no network and no other file. */
export function renderReport(report: Report): string {
  const warnings = [...checkWarnings(report.checks), ...report.warnings];
  const sections = [...scenarioSections(report), ...modelSections(report)];
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${report.title}</title>
${stylesheet}
</head>
<body>
<header>
<h1>${report.title}</h1>
${warnings.length > 0 && warningBox(warnings)}
<dl>${report.facts.map(({ label, text }) => markup`<dt>${label}</dt><dd>${text}</dd>`)}</dl>
<nav>${sections.map(({ id, title }) => markup`<a href="#${id}">${title}</a>`)}</nav>
</header>
<main>
${report.scenarios.length === 0 && markup`<p>This run has no scenarios to compare with the baseline.</p>`}
${sections.map(({ id, title, body }) => markup`<section id="${id}"><h2>${title}</h2>\n${body}</section>\n`)}
</main>
</body>
</html>
`.html;
}

function warningBox(warnings: readonly string[]): Markup {
  return markup`<aside class="warnings"><h2>${countOf(warnings.length, 'warning')} to read before using these results</h2>
<ul>${warnings.map((warning) => markup`<li>${warning}</li>`)}</ul></aside>`;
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
