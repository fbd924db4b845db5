import type { Responses } from './trial.js';

/** In percent or points. The shocks are worth 1% and about 2% of GDP. */
const largest = 10;
const visibleStep = 0.05;
const mostReversals = 3;
const screened = ['gdp', 'totalConsumption', 'totalEmployment', 'totalUnemploymentRate', 'cpi'];

/** The longest run of years in which a path visibly reverses the year before. */
function reversals(path: readonly number[]): number {
  const steps = path.slice(1).map((value, year) => value - path[year]);
  let [run, longest] = [0, 0];
  steps.forEach((step, year) => {
    run = Math.abs(step) > visibleStep && step * steps[year - 1] < 0 ? run + 1 : 0;
    longest = Math.max(longest, run);
  });
  return longest;
}

function screen(responses: Responses, fault: string, has: (path: number[]) => boolean): string[] {
  return Object.entries(responses).flatMap(([scenario, paths]) =>
    screened
      .filter((variable) => has(paths[variable] ?? []))
      .map((variable) => `${scenario}: ${variable} ${fault}`),
  );
}

export const swings = (responses: Responses): string[] =>
  screen(responses, 'saws up and down', (path) => reversals(path) > mostReversals);

/** Responses of an impossible size or sign. */
export function absurdities(responses: Responses): string[] {
  const emissions = responses['carbon-tax']?.emissions?.slice(1) ?? [];
  return [
    ...screen(responses, `moves over ${largest}%`, (path) =>
      path.some((gap) => Math.abs(gap) > largest),
    ),
    ...(emissions.some((gap) => gap >= 0) ? ['carbon-tax: emissions do not fall'] : []),
  ];
}

/** What is senseless in responses that solve and pass the checks. */
export const oddities = (responses: Responses): string[] => [
  ...absurdities(responses),
  ...swings(responses),
];
