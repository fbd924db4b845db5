import { formatDeviation, formatLevel, formatYear, roundsToZero, unitSymbols } from './format.js';
import { headlineYears } from './headline-years.js';
import { markup, type Markup } from './markup.js';
import type { ReportSeries } from './types.js';

const columnsOnAPhone = 3;

export function headlineTable(
  indicators: readonly ReportSeries[],
  years: readonly number[],
): Markup {
  const positions = headlineYears(years);
  const rows = indicators.map(
    ({ label, unit, deviation }) =>
      markup`<tr><th scope="row">${label} <span class="unit">(${unitSymbols[unit]})</span></th>${positions.map((i) => deviationCell(deviation[i]))}</tr>\n`,
  );
  return tableByYear('Deviation from the baseline', years, positions, rows);
}

export function baselineTable(
  indicators: readonly ReportSeries[],
  years: readonly number[],
): Markup {
  const positions = [0, ...headlineYears(years)];
  const rows = indicators.map(
    ({ label, baseline }) =>
      markup`<tr><th scope="row">${label}</th>${positions.map((i) => markup`<td class="number">${formatLevel(baseline[i])}</td>`)}</tr>\n`,
  );
  return tableByYear("Level, in the model's units", years, positions, rows);
}

function deviationCell(value: number): Markup {
  return markup`<td class="number${roundsToZero(value) && ' nil'}">${formatDeviation(value)}</td>`;
}

export function tableByYear(
  heading: string,
  years: readonly number[],
  positions: readonly number[],
  rows: readonly Markup[],
): Markup {
  const columns = positions.map(
    (i) => markup`<th scope="col" class="number">${formatYear(years, i)}</th>`,
  );
  return markup`${positions.length > columnsOnAPhone && markup`<p class="note scroll-hint">Scroll the table sideways for more years.</p>`}
<div class="scroll" tabindex="0"><table class="by-year">
<thead><tr><th scope="col">${heading}</th>${columns}</tr></thead>
<tbody>${rows}</tbody></table></div>`;
}
