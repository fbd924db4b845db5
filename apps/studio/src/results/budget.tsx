import { formatDeviation, headlineYears, type ReportSplit } from '@econblocks/report';
import type { VNode } from 'preact';
import { Table } from '../parts/table.js';
import { yearName } from '../parts/words.js';

export function Budget({ years, budget }: { years: readonly number[]; budget: ReportSplit }): VNode | null {
  const { note, parts, total } = budget;
  if (parts.length === 0) return null;
  const shown = headlineYears(years);
  const row = ({ label, deviation }: ReportSplit['total']): string[] => [
    label,
    ...shown.map((at) => formatDeviation(deviation[at])),
  ];
  return (
    <details class="levels" open>
      <summary>What moves the public balance</summary>
      <p class="footnote">{note}</p>
      <Table holds="years" 
        label="What moves the public balance"
        head={['Points of GDP', ...shown.map((at) => yearName(years[at]))]}
        rows={[...parts.map(row), row(total).map((cell) => <b>{cell}</b>)]}
      />
    </details>
  );
}
