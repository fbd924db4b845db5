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

/** The axes around some deviations, and where each path lies between them. */
function frameFor(
  deviations: readonly number[],
  years: readonly number[],
): { axes: Markup; pointsOf(path: readonly number[]): (Point | undefined)[] } {
  const axis = deviationAxis(deviations);
  const x = scale(years[0], years[years.length - 1], plot.width);
  const y = scale(axis.high, axis.low, plot.height);
  const flat = deviations.filter(Number.isFinite).every(roundsToZero);
  const grid = axis.ticks.map(
    ({ value, label }) =>
      markup`<path class="${value === 0 ? 'zero' : 'grid'}" d="M0 ${y(value)}H${plot.width}"/><text x="-6" y="${y(value) + 3}" text-anchor="end">${label}</text>`,
  );
  const yearLabels = yearTicks(years).map(
    (year) =>
      markup`<path class="grid" d="M${x(year)} ${plot.height}v4"/><text x="${x(year)}" y="${plot.height + 16}" text-anchor="middle">${year}</text>`,
  );
  return {
    axes: markup`${grid}${yearLabels}`,
    pointsOf: (path) =>
      path.map((value, i) =>
        Number.isFinite(value) ? { x: x(years[i]), y: y(flat ? 0 : value) } : undefined,
      ),
  };
}

export function lineChart(series: ReportSeries, years: readonly number[]): Markup {
  const last = years.length - 1;
  const { axes, pointsOf } = frameFor(series.deviation, years);
  const points = pointsOf(series.deviation);
  const outcome = `${formatDeviation(series.deviation[last])} ${unitSymbols[series.unit]}`;
  const dots = points.map(
    (point, i) =>
      point !== undefined &&
      (years.length <= mostYearsWithDots || endsStretch(points, i)) &&
      markup`<circle cx="${point.x}" cy="${point.y}" r="2.4"/>`,
  );

  return markup`<figure>
<figcaption><b>${series.label}</b><span>${outcome} in ${formatYear(years, last)}</span></figcaption>
<svg viewBox="${viewBox}" role="img" aria-label="${series.label}: deviation from the baseline by year">${axes}<path class="line" d="${pathWithGaps(points)}"/>${dots}</svg>
</figure>`;
}

/** Dashes tell the lines apart without colour. */
const dashes = ['none', '5 2', '1.5 2', '7 2 1.5 2', '3 3'];
const colourCount = 6;
const colourOf = (line: number): string => `series-${(line + 1) % colourCount}`;

function overlaidLine(line: number, path: string): Markup {
  return markup`<path class="line overlaid ${colourOf(line)}" stroke-dasharray="${dashes[line % dashes.length]}" d="${path}"/>`;
}

export function overlaidKey(names: readonly string[]): Markup[] {
  return names.map(
    (name, line) =>
      markup`<span class="key ${colourOf(line)}"><svg aria-hidden="true">${overlaidLine(line, 'M0 4H28')}</svg>${name}</span>`,
  );
}

/** One result of several studies, on one pair of axes. */
export function overlaidChart(
  {
    label,
    unit,
    deviations,
  }: Pick<ReportSeries, 'label' | 'unit'> & {
    deviations: readonly (readonly number[] | undefined)[];
  },
  years: readonly number[],
): Markup {
  const paths = deviations.map((path) => path ?? []);
  const { axes, pointsOf } = frameFor(paths.flat(), years);
  const outcomes = paths.map((path) => formatDeviation(path.at(-1) ?? NaN)).join(', ');
  return markup`<figure>
<figcaption><b>${label}</b><span>${outcomes} ${unitSymbols[unit]} in ${formatYear(years, years.length - 1)}</span></figcaption>
<svg viewBox="${viewBox}" role="img" aria-label="${label}: each study's deviation from its baseline by year">${axes}${paths.map((path, line) => overlaidLine(line, pathWithGaps(pointsOf(path))))}</svg>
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
