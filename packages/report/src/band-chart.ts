import { deviationAxis, scale, yearTicks } from './axes.js';
import { formatDeviation, formatYear, unitSymbols } from './format.js';
import { markup, type Markup } from './markup.js';
import type { ReportSeries } from './types.js';

export interface BandSeries extends Pick<ReportSeries, 'label' | 'unit'> {
  /** By year: the 5th, 25th, 50th, 75th and 95th percentiles of the deviation. */
  readonly percentiles: readonly (readonly number[])[];
}

const plot = { width: 150, height: 84 };
const viewBox = `-40 -8 ${plot.width + 56} ${plot.height + 30}`;

/** The median as a line, within the bands that hold half and nine tenths of the draws. */
export function bandChart(
  { label, unit, percentiles }: BandSeries,
  years: readonly number[],
): Markup {
  const last = years.length - 1;
  const axis = deviationAxis(percentiles.flat());
  const x = scale(years[0], years[last], plot.width);
  const y = scale(axis.high, axis.low, plot.height);
  const edge = (which: number): string[] =>
    percentiles.flatMap((values, at) =>
      Number.isFinite(values[which]) ? `${x(years[at])} ${y(values[which])}` : [],
    );
  const area = (low: number, high: number): Markup =>
    markup`<path class="spread" d="M${[...edge(low), ...edge(high).reverse()].join('L')}Z"/>`;
  const grid = [
    ...axis.ticks.map(
      (tick) =>
        markup`<path class="${tick.value === 0 ? 'zero' : 'grid'}" d="M0 ${y(tick.value)}H${plot.width}"/><text x="-6" y="${y(tick.value) + 3}" text-anchor="end">${tick.label}</text>`,
    ),
    ...yearTicks(years).map(
      (year) =>
        markup`<path class="grid" d="M${x(year)} ${plot.height}v4"/><text x="${x(year)}" y="${plot.height + 16}" text-anchor="middle">${year}</text>`,
    ),
  ];
  const [low, , , , high] = percentiles[last].map(formatDeviation);
  return markup`<figure>
<figcaption><b>${label}</b><span>${low} to ${high} ${unitSymbols[unit]} in ${formatYear(years, last)}</span></figcaption>
<svg viewBox="${viewBox}" role="img" aria-label="${label}: spread of the deviation from the baseline by year">${grid}${area(0, 4)}${area(1, 3)}<path class="line" d="M${edge(2).join('L')}"/></svg>
</figure>`;
}
