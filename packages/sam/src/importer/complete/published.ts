import { sum } from '../../arithmetic.js';
import type { Country } from '../countries.js';
import { basicValue, paid, type ByCode, type Purchase } from '../supply-use.js';
import { outputIn, type Draft } from '../wiod/draft.js';
import { spread } from '../wiod/shares.js';

export type SomeByCode = Readonly<Partial<Record<string, number>>>;

/** One input-output table, in millions, with whatever its publisher says about incomes. */
export interface Published extends Draft {
  readonly publisher: string;
  readonly country?: Country;
  /** 0 if it is not stated. */
  readonly year: number;
  readonly currency: string;
  /** Each industry's output, by product. Without it, an industry makes just its own. */
  readonly makes?: Readonly<Record<string, ByCode>>;
  readonly compensation: SomeByCode;
  readonly wages: SomeByCode;
  readonly productionTaxes: SomeByCode;
  readonly hasImportsByUser: boolean;
  /** Whether taxes and margins are known by product. If not, net taxes are known by user. */
  readonly hasTaxesByProduct: boolean;
  /** What was repaired, for the report. */
  readonly repairs: readonly string[];
}

/** Each industry's output by product, scaled so that supply equals use. */
export function outputsOf(table: Published): Record<string, ByCode> {
  const industries = Object.keys(table.valueAdded);
  const makes = table.makes ?? Object.fromEntries(industries.map((code) => [code, { [code]: 1 }]));
  const products = new Set(industries.flatMap((code) => Object.keys(makes[code])));
  const made = [...products].map((product) => ({
    product,
    parts: spread(
      outputIn(table, product),
      industries.map((code) => makes[code][product] ?? 0),
    ),
  }));
  return Object.fromEntries(
    industries.map((code, at) => [
      code,
      Object.fromEntries(made.map(({ product, parts }) => [product, parts[at]])),
    ]),
  );
}

/** In millions. A smaller gap fills no empty cell. */
const rounding = 1;

/**
 * Keeps each industry's value added, and so GDP. Where its costs miss its output, its imported
 * inputs take the difference, but lose half at most. Surplus takes what is left.
 */
export function withCostsClosed(table: Published): { table: Published; gaps: number[] } {
  const outputs = outputsOf(table);
  const changed = new Map<Purchase, number>();
  const gaps = Object.entries(table.valueAdded).map(([code, valueAdded]) => {
    const inputs = table.purchases.filter(({ user }) => user === code);
    const gap = sum(Object.values(outputs[code])) - valueAdded - sum(inputs.map(paid));
    const imports = inputs.map(({ imported }) => imported);
    const weights = sum(imports) === 0 && gap > rounding ? inputs.map(basicValue) : imports;
    const parts = spread(Math.max(gap, -sum(imports) / 2), weights);
    inputs.forEach((purchase, at) => changed.set(purchase, parts[at]));
    return gap;
  });
  const purchases = table.purchases.map((purchase) => ({
    ...purchase,
    imported: purchase.imported + (changed.get(purchase) ?? 0),
  }));
  return { table: { ...table, purchases }, gaps };
}
