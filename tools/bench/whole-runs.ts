import { spawnSync } from 'node:child_process';
import { bundledCases, caseOf, detailed, wholeRun, years, type Bench } from './cases.js';
import { medianSeconds, printTable, rounded } from './measure.js';

export function againstNode(bench: Bench): void {
  const rows = bundledCases.map((one) => {
    const node = medianSeconds(() => spawnSync(process.execPath, ['-e', '0']), 11);
    const { equations, seconds } = wholeRun(bench, one);
    return {
      Case: one.label,
      Equations: rounded(equations, 9),
      Seconds: rounded(seconds),
      'Times `node -e 0`': rounded(seconds / node),
    };
  });
  printTable(`A whole run of ${years} years`, rows);
}

export function scaling(bench: Bench): void {
  const regional = detailed(bench)?.regional;
  if (!regional) return;
  const rows = ['greenmod', 'hermes'].flatMap((model) => {
    const cases = [caseOf(model, 'belgium'), caseOf(model, regional, 'full detail by region')];
    const runs = cases.map((one) => wholeRun(bench, one, 3));
    return runs.map(({ equations, seconds, megabytes }, at) => ({
      Case: cases[at].label,
      Equations: rounded(equations, 9),
      MB: rounded(megabytes),
      'Times the equations': rounded(equations / runs[0].equations, 3),
      'Times the time': rounded(seconds / runs[0].seconds, 3),
      'Times the memory': rounded(megabytes / runs[0].megabytes),
    }));
  });
  printTable(`Size, over ${years} years`, rows);
}
