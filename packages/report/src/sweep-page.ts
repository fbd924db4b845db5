import { bandChart, type BandSeries } from './band-chart.js';
import { disclosure } from './disclosure.js';
import { htmlDocument } from './document.js';
import { countOf, formatDeviation, formatYear, unitSymbols } from './format.js';
import { markup, type Markup } from './markup.js';
import type { Report } from './types.js';

type Estimates = readonly { readonly value: number; readonly standardError: number }[];

interface SweptSeries extends BandSeries {
  /** In the last year, in the order of `inputs`. */
  readonly indices?: { readonly first: Estimates; readonly total: Estimates };
}

export interface SweepReport extends Pick<Report, 'title' | 'facts' | 'warnings' | 'years'> {
  readonly inputs: readonly string[];
  readonly scenarios: readonly {
    readonly name: string;
    readonly description: string;
    readonly series: readonly SweptSeries[];
  }[];
  readonly failed: number;
  /** The first few. */
  readonly failures: readonly { draw: number; inputs: string; reason: string }[];
}

/** The percentiles of the last year as text, with their headings first. */
export function bandRows(series: readonly BandSeries[], years: readonly number[]): string[][] {
  const last = years.length - 1;
  return [
    [`Deviation in ${formatYear(years, last)}`, '', '5%', '25%', 'Median', '75%', '95%'],
    ...series.map(({ label, unit, percentiles }) => [
      label,
      unitSymbols[unit],
      ...percentiles[last].map(formatDeviation),
    ]),
  ];
}

/** One result's indices as text, largest first, under their headings. None if it has no indices. */
export function indexRows(
  { label, indices }: SweptSeries,
  inputs: readonly string[],
  years: readonly number[],
): string[][] {
  if (!indices?.total.every(({ value }) => Number.isFinite(value))) return [];
  const { first, total } = indices;
  const shown = ({ value, standardError }: Estimates[number]): string =>
    `${formatDeviation(value).replace('+', '')} ± ${standardError.toFixed(2)}`;
  return [
    [`${label} in ${formatYear(years, years.length - 1)}: share of variance`, 'Alone', 'In all'],
    ...[...inputs.keys()]
      .sort((one, other) => total[other].value - total[one].value)
      .map((at) => [inputs[at], shown(first[at]), shown(total[at])]),
  ];
}

function table([headings, ...rows]: readonly (readonly string[])[]): Markup {
  const heading = (text: string, at: number): Markup =>
    markup`<th scope="col"${at > 0 && markup` class="number"`}>${text}</th>`;
  const line = ([name, ...cells]: readonly string[]): Markup =>
    markup`<tr><th scope="row">${name}</th>${cells.map((cell) => markup`<td class="number">${cell}</td>`)}</tr>\n`;
  return markup`<div class="scroll" tabindex="0"><table class="narrow"><thead><tr>${headings.map(heading)}</tr></thead><tbody>${rows.map(line)}</tbody></table></div>`;
}

function indicesSection(series: readonly SweptSeries[], report: SweepReport): Markup | false {
  const tables = series
    .map((one) => ({ label: one.label, rows: indexRows(one, report.inputs, report.years) }))
    .filter(({ rows }) => rows.length > 0);
  return (
    tables.length > 0 &&
    markup`<h3>Which inputs matter</h3>
<p class="note">Sobol indices, with their standard errors. “Alone” is the first-order index, and “in all” adds the input's interactions with the others. Results that do not vary have none.</p>
${tables.map(({ label, rows }, at) => disclosure(label, table(rows), { open: at === 0 }))}`
  );
}

function failuresSection({ failed, failures }: SweepReport): Markup {
  return markup`<section><h2>${countOf(failed, 'failed draw')}</h2>
${failures.length < failed && markup`<p class="note">These are the first ${failures.length}. The file draws.csv has them all.</p>`}
<dl>${failures.map(({ draw, inputs, reason }) => markup`<dt>Draw ${draw}</dt><dd>${reason}<p class="note">${inputs}</p></dd>\n`)}</dl></section>`;
}

export function renderSweep(report: SweepReport): string {
  const { years, scenarios, failed } = report;
  const sections = scenarios
    .filter(({ series }) => series.length > 0)
    .map(
      ({ name, description, series }) => markup`<section><h2>Scenario: ${name}</h2>
<p class="description">${description}</p>
${table(bandRows(series, years))}
<h3>Paths</h3>
<p class="note">Each draw is measured against its own baseline. The line is the median, the dark band holds half of the draws, and the light band 90%, year by year. They show the assumed ranges, and are not confidence intervals.</p>
<div class="charts">${series.map((one) => bandChart(one, years))}</div>
${indicesSection(series, report)}</section>\n`,
    );
  return htmlDocument(report, [sections, failed > 0 && failuresSection(report)]);
}
