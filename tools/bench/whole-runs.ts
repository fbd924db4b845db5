import { spawnSync } from 'node:child_process';
import { bundledCases, caseOf, detailed, wholeRun, years, type Bench } from './cases.js';
import { median, medianSeconds, printTable, rounded } from './measure.js';

/** Each run is paired with a start of Node just before it, since a machine's speed drifts. */
export function againstNode(bench: Bench): void {
  const national = ['belgium', 'france', 'luxembourg'].flatMap((data) =>
    bundledCases.map(({ model }) => caseOf(model, data)),
  );
  const cases = [...national, caseOf('greenmod', 'belgium-regions')];
  const rounds = Array.from({ length: 11 }, () =>
    cases.map((one) => {
      const node = medianSeconds(() => spawnSync(process.execPath, ['-e', '0']), 3);
      return { node, ...wholeRun(bench, one, 1) };
    }),
  );
  const rows = cases.map(({ label }, at) => {
    const runs = rounds.map((round) => round[at]);
    const ratios = runs.map(({ seconds, node }) => seconds / node);
    return {
      Case: label,
      Equations: rounded(runs[0].equations, 9),
      Seconds: rounded(median(runs.map(({ seconds }) => seconds))),
      'Times `node -e 0`': rounded(median(ratios), 3),
      Range: `${rounded(Math.min(...ratios))} to ${rounded(Math.max(...ratios))}`,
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
