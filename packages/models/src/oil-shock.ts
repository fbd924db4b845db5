import type { ModelData, Shock } from '@econblocks/core';

/** The rise in the price of oil products, for each 1% on crude, that leaves refiners' margin as it was. */
function crudeShare({ sets, tags, tables }: ModelData): number {
  const tagged = (set: string, tag: string): string[] =>
    sets[set].filter((member) => tags[set].get(member)?.includes(tag));
  const refiners = tagged('industries', 'nace:19');
  const total = (table: string, products: readonly string[]): number =>
    tables[table].cells
      .filter(
        ({ at: [product, industry] }) => products.includes(product) && refiners.includes(industry),
      )
      .reduce((sum, { value }) => sum + value, 0);
  const [crude, refined] = ['crude-oil', 'oil-products'].map((tag) => tagged('products', tag));
  const share =
    total('spending', crude) / (total('make', sets.products) - total('spending', refined));
  return refined.length > 0 && share > 0 && share < 1 ? share : 1;
}

/** The same rise for both would be a windfall for refiners, and make them boom. */
export function oilShocks(percent: number, data?: ModelData): Shock[] {
  const rise = (tag: string, share: number): Shock => ({
    variable: 'worldPrice',
    at: [tag],
    multiply: 1 + (share * percent) / 100,
  });
  const share = data ? crudeShare(data) : 1;
  return share < 1 ? [rise('crude-oil', 1), rise('oil-products', share)] : [rise('oil', 1)];
}
