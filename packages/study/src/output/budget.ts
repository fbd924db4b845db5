import type { ModelData, Solution } from '@econblocks/core';
import type { ReportSplit } from '@econblocks/report';
import { cellsOf, minus, over, scaled, sumOf, totalOf, type Path } from '../paths.js';

type Measure = (one: Solution) => Path;

const taxLabels: Readonly<Record<string, string>> = {
  vat: 'VAT',
  productTaxes: 'Excises and other taxes on products',
  productSubsidies: 'Subsidies on products',
  tariffs: 'Tariffs',
  productionTaxes: 'Net taxes on production',
  employerContributions: "Employers' contributions",
  incomeTaxes: 'Taxes on income, less lump sums',
  carbonTax: 'Carbon tax',
  ets: 'Emission permits',
};

/** The change in the public balance, split between each tax and each kind of spending. */
export function budgetOf(
  reference: Solution,
  solution: Solution,
  { sets }: ModelData,
): ReportSplit {
  const ofGovernment = (variable: string) => (one: Solution) =>
    totalOf(one, variable, ([member]) => sets.governments.includes(member));
  const ratio = (one: Solution, measure: Measure): Path =>
    scaled(over(measure(one), totalOf(one, 'gdpValue')), 100);
  const change = (label: string, measure: Measure): ReportSplit['total'] => ({
    label,
    unit: 'points',
    deviation: minus(ratio(solution, measure), ratio(reference, measure)),
  });
  const lending = ofGovernment('netLending');
  const total = change('Public balance', lending);
  const named = [
    ...cellsOf(solution, 'taxRevenue').map(({ at: [tax] }) =>
      change(taxLabels[tax] ?? tax, (one) =>
        totalOf(one, 'taxRevenue', ([other]) => other === tax),
      ),
    ),
    change('Public consumption', (one) => scaled(ofGovernment('spending')(one), -1)),
    change('Public investment', (one) => minus(lending(one), ofGovernment('saving')(one))),
    change('Interest', ofGovernment('netInterest')),
  ];
  const explained = sumOf(
    solution,
    named.map(({ deviation }) => ({ values: deviation })),
  );
  const rest = {
    ...total,
    label: 'Benefits, transfers and all else',
    deviation: minus(total.deviation, explained),
  };
  return {
    title: 'Public finances',
    note: "What each item adds to the public balance, in points of each run's own GDP. More revenue, or less spending, counts as a plus. An item also moves when GDP does.",
    parts: [...named, rest].filter(({ deviation }) => deviation.some((value) => value !== 0)),
    total,
  };
}
