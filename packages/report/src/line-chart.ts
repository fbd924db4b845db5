import { deviationAxis, scale, yearTicks } from './axes.js';
import { formatDeviation, formatYear, roundsToZero, unitSymbols } from './format.js';
import { markup, type Markup } from './markup.js';
import type { ReportSeries } from './types.js';

const plot = { width: 150, height: 84 };
const viewBox = `-40 -8 ${plot.width + 56} ${plot.height + 30}`;
const mostYearsWithDots = 6;

interface Point {
  x: number;
  y: number;
}

export function lineChart(series: ReportSeries, years: readonly number[]): Markup {
  const last = years.length - 1;
  const axis = deviationAxis(series.deviation);
  const x = scale(years[0], years[last], plot.width);
  const y = scale(axis.high, axis.low, plot.height);
  const flat = series.deviation.filter(Number.isFinite).every(roundsToZero);
  const points = series.deviation.map((value, i) =>
    Number.isFinite(value) ? { x: x(years[i]), y: y(flat ? 0 : value) } : undefined,
  );
  const outcome = `${formatDeviation(series.deviation[last])} ${unitSymbols[series.unit]}`;

  const grid = axis.ticks.map(
    ({ value, label }) =>
      markup`<path class="${value === 0 ? 'zero' : 'grid'}" d="M0 ${y(value)}H${plot.width}"/><text x="-6" y="${y(value) + 3}" text-anchor="end">${label}</text>`,
  );
  const yearLabels = yearTicks(years).map(
    (year) =>
      markup`<path class="grid" d="M${x(year)} ${plot.height}v4"/><text x="${x(year)}" y="${plot.height + 16}" text-anchor="middle">${year}</text>`,
  );
  const dots = points.map(
    (point, i) =>
      point !== undefined &&
      (years.length <= mostYearsWithDots || endsStretch(points, i)) &&
      markup`<circle cx="${point.x}" cy="${point.y}" r="2.4"/>`,
  );

  return markup`<figure>
<figcaption><b>${series.label}</b><span>${outcome} in ${formatYear(years, last)}</span></figcaption>
<svg viewBox="${viewBox}" role="img" aria-label="${series.label}: deviation from the baseline by year">${grid}${yearLabels}<path class="line" d="${pathWithGaps(points)}"/>${dots}</svg>
</figure>`;
}

function endsStretch(points: readonly (Point | undefined)[], position: number): boolean {
  return points[position + 1] === undefined;
}

function pathWithGaps(points: readonly (Point | undefined)[]): string {
  return points
    .map((point, i) => (point ? `${points[i - 1] ? 'L' : 'M'}${point.x} ${point.y}` : ''))
    .join('');
}
