import type { Cast } from './user-roles.js';

interface Cell {
  readonly payee: string;
  readonly payer: string;
  readonly amount: number;
}

/**
 * Exports that a SAM keeps apart from the product that is sold at home. As a product of their own
 * they would tie their maker's price to the world's, whatever the elasticity of transformation.
 */
export interface Exports {
  /** For each industry that the world pays, the product that it exports. */
  readonly productOf: ReadonlyMap<string, string>;
  /** The accounts that only pass exports on, with the product and the industry behind each. */
  readonly accounts: ReadonlyMap<string, { readonly product: string; readonly maker: string }>;
}

export function exportsIn(cells: readonly Cell[], { partOf }: Cast): Exports {
  const [soldAtHome, imported, soldAbroad] = [new Set(), new Set(), new Set<string>()];
  for (const { payee, payer } of cells) {
    (partOf.get(payer) === 'world' ? soldAbroad : soldAtHome).add(payee);
    if (partOf.get(payee) === 'world') imported.add(payer);
  }
  // From the smallest to the largest, so that a map keeps the largest.
  const made = cells
    .filter(({ payee }) => partOf.get(payee) === 'industries')
    .filter(({ payer, amount }) => partOf.get(payer) === 'products' && amount > 0)
    .sort((one, other) => one.amount - other.amount);
  const mainMaker = new Map(made.map(({ payee, payer }) => [payer, payee]));
  const mainProduct = new Map(
    made.filter(({ payer }) => soldAtHome.has(payer)).map(({ payee, payer }) => [payee, payer]),
  );
  const accounts = [...mainMaker].flatMap(([account, maker]) => {
    const product = mainProduct.get(maker);
    const onlyExports = !soldAtHome.has(account) && !imported.has(account);
    return product !== undefined &&
      onlyExports &&
      !soldAbroad.has(maker) &&
      !soldAbroad.has(product)
      ? [[account, { product, maker }] as const]
      : [];
  });
  return {
    productOf: new Map([...mainProduct].filter(([industry]) => soldAbroad.has(industry))),
    accounts: new Map(accounts),
  };
}
