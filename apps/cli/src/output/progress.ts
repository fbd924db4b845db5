import type { Progress } from '@econblocks/study';

const millisecondsBetweenReports = 1000;

/** Reports on standard error, once solving takes a while. */
export function progressLines(): Progress {
  let lastReport = performance.now();
  return (scenario, year, years) => {
    if (performance.now() - lastReport < millisecondsBetweenReports) return;
    lastReport = performance.now();
    console.error(`Solving ${scenario}: year ${year} of ${years}`);
  };
}
