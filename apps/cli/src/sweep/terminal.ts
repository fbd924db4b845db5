import { bandRows, indexRows, type SweepReport } from '@econblocks/report';
import { reporterEvery } from '../output/progress.js';
import { aligned, print, printWarnings, wrap } from '../output/terminal.js';

const failuresShown = 3;

/** Returns a function to call after each draw. */
export function progress(
  first: number,
  count: number,
): (number: number, hasFailed: boolean) => void {
  const report = reporterEvery(2);
  let failed = 0;
  if (first > 0) console.error(`Resuming: ${first} of ${count} draws are done.`);
  return (number, hasFailed) => {
    failed += Number(hasFailed);
    const failures = failed ? `; ${failed} failed${first ? ' since resuming' : ''}` : '';
    report(`${number + 1} of ${count} draws${failures}`);
  };
}

export function printSweep(report: SweepReport): void {
  const { facts, design, years, inputs, scenarios, failed, failures } = report;
  print(...[...facts, ...design].map(({ label, text }) => wrap(`${label}: ${text}`)));
  for (const { name, series } of scenarios.filter((one) => one.series.length > 0)) {
    print('', name, ...aligned(bandRows(series, years), 2));
    const indices = series[0].indices && indexRows(series[0], inputs, years);
    if (indices?.length) print('', ...aligned(indices, 1));
  }
  if (failed > 0) print('', `Failed draws: ${failed}. draws.csv has every reason.`);
  for (const { draw, inputs: values, reason } of failures.slice(0, failuresShown)) {
    print(wrap(`Draw ${draw} (${values}): ${reason}`));
  }
  printWarnings(report);
}
