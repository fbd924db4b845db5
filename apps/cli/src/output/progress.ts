import type { Progress } from '@econblocks/study';

/** Writes to standard error, but drops a line that comes within so many seconds of the start or the last. */
export function reporterEvery(seconds: number): (line: string) => void {
  let lastReport = performance.now();
  return (line) => {
    if (performance.now() - lastReport < 1000 * seconds) return;
    lastReport = performance.now();
    console.error(line);
  };
}

export function progressLines(): Progress {
  const report = reporterEvery(1);
  return (scenario, year, years) => report(`Solving ${scenario}: year ${year} of ${years}`);
}
