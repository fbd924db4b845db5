import { formatDeviation, headlineYears } from '@econblocks/report';
import type { VNode } from 'preact';
import type { Path } from '../engine/results.js';
import { Chart } from '../parts/chart.js';
import { Table } from '../parts/table.js';
import { yearName } from '../parts/words.js';
import { lineChart, unitSigns, unitWords, type Dated } from './drawings.js';
import { askWhy } from './why.js';

export interface Paths {
  readonly years: readonly number[];
  readonly paths: readonly Path[];
}

type Props = Paths & { readonly pinned?: Paths };

export function twinOf(path: Path, pinned?: Paths): Dated | undefined {
  const twin = pinned?.paths.find(({ name }) => name === path.name);
  return pinned && twin && { years: pinned.years, path: twin };
}

export const valueIn = (dated: Dated | undefined, year: number): number | undefined =>
  dated?.path.deviation[dated.years.indexOf(year)];

export function PathCharts({ years, paths, pinned }: Props): VNode {
  const last = years.length - 1;
  return (
    <div class="charts">
      {paths.map((path) => {
        const end = formatDeviation(path.deviation[last]);
        return (
          <figure key={path.name}>
            <figcaption>
              <b>{path.label}</b> <small>{unitWords[path.unit]}</small>
            </figcaption>
            <Chart
              description={`${path.label}: ${end} ${unitWords[path.unit]} in ${yearName(years[last])}`}
              drawing={(width) => lineChart({ years, path }, twinOf(path, pinned), width)}
              from={[path, pinned?.paths]}
            />
          </figure>
        );
      })}
    </div>
  );
}

export function PathTable({ label, years, paths, pinned }: Props & { label: string }): VNode {
  const shown = headlineYears(years);
  const cell = (path: Path, at: number): VNode => {
    const [now, before] = [formatDeviation(path.deviation[at]), valueIn(twinOf(path, pinned), years[at])];
    return (
      <>
        <button
          class="figure"
          aria-label={`${now}: explain ${path.label} in ${yearName(years[at])}`}
          onClick={() => askWhy(path.variable, years[at])}
        >
          {now}
        </button>
        {before !== undefined && (
          <small class="pinned">
            <span class="unseen">pinned: </span>
            {formatDeviation(before)}
          </small>
        )}
      </>
    );
  };
  return (
    <>
      <Table holds="years" 
        label={label}
        head={['From baseline', ...shown.map((at) => yearName(years[at]))]}
        rows={paths.map((path) => [
          <>
            {path.label}&nbsp;<span class="muted">{unitSigns[path.unit]}</span>
          </>,
          ...shown.map((at) => cell(path, at)),
        ])}
      />
      <p class="footnote">
        Choose a number to have it explained. pp: percentage points.
        {pinned && ' The lower number is the pinned model’s.'}
      </p>
    </>
  );
}
