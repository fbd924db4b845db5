import { barChart } from './bar-chart.js';
import { disclosure } from './disclosure.js';
import { distributionSections } from './distribution.js';
import { baselineTable, headlineTable } from './indicator-tables.js';
import { levelTables } from './level-tables.js';
import { lineChart } from './line-chart.js';
import { markup, type Markup } from './markup.js';
import type { ReportScenario, ReportSeries } from './types.js';

export function scenarioBody(scenario: ReportScenario, years: readonly number[]): Markup {
  const { description, indicators, breakdowns, climate = [] } = scenario;
  requireOneValuePerYear(scenario, years);
  return markup`${description !== '' && markup`<p class="description">${description}</p>`}
${indicators.length > 0 && indicatorResults(indicators, years)}
${scenario.distribution !== undefined && distributionSections(scenario.distribution, years)}
${climate.length > 0 && markup`<h3>Climate</h3>${levelTables(climate, years, { compared: true })}`}
${breakdowns.map((breakdown) => breakdown.series.length > 0 && barChart(breakdown, years))}`;
}

function indicatorResults(indicators: readonly ReportSeries[], years: readonly number[]): Markup {
  return markup`<h3>Headline results</h3>
<p class="note">Each figure compares the scenario with the baseline in the same year, in percent of the baseline (%) or in percentage points (pp). It is not a growth rate.</p>
${headlineTable(indicators, years)}
${disclosure('Baseline levels', baselineTable(indicators, years))}
<h3>Year by year</h3>
<p class="note">Deviation from the baseline. Each chart has its own scale.</p>
<div class="charts">${indicators.map((series) => lineChart(series, years))}</div>`;
}

function requireOneValuePerYear(scenario: ReportScenario, years: readonly number[]): void {
  const everySeries = [...scenario.indicators, ...scenario.breakdowns.flatMap((b) => b.series)];
  for (const { label, baseline, deviation } of everySeries) {
    if (baseline.length === years.length && deviation.length === years.length) continue;
    throw new Error(
      `Scenario "${scenario.name}": "${label}" has ${baseline.length} baseline levels and ` +
        `${deviation.length} deviations for ${years.length} years. ` +
        'Give one of each per year, the base year included.',
    );
  }
}
