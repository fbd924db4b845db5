import { sum } from '../arithmetic.js';

export interface Activity {
  readonly code: string;
  readonly name: string;
  readonly label: string;
  readonly tags: readonly string[];
}

export interface Industry extends Activity {
  readonly section: string;
  /** Output at basic prices, by product code. */
  readonly makes: Readonly<Record<string, number>>;
  readonly compensation: number;
  readonly productionTaxes: number;
  readonly investment: number;
  readonly hours: number;
}

export const layers = ['domestic', 'imported', 'margin', 'tax', 'subsidy', 'vat'] as const;

export type Layer = (typeof layers)[number];

/** What one user pays for one product. `user` is an industry's code or a final user's name. */
export interface Purchase extends Readonly<Record<Layer, number>> {
  readonly product: string;
  readonly user: string;
}

/** Gross surplus is not held: it is what is left of each industry's output. */
export interface SupplyUse {
  readonly products: readonly Activity[];
  readonly industries: readonly Industry[];
  readonly purchases: readonly Purchase[];
}

/** A number for each user or industry, by code. */
export type ByCode = Readonly<Record<string, number>>;

export function purchaseOf(
  product: string,
  user: string,
  valueOf: (layer: Layer) => number = () => 0,
): Purchase {
  return {
    product,
    user,
    domestic: valueOf('domestic'),
    imported: valueOf('imported'),
    margin: valueOf('margin'),
    tax: valueOf('tax'),
    subsidy: valueOf('subsidy'),
    vat: valueOf('vat'),
  };
}

export function findPurchase({ purchases }: SupplyUse, product: string, user: string): Purchase {
  return (
    purchases.find((entry) => entry.product === product && entry.user === user) ??
    purchaseOf(product, user)
  );
}

export function basicValue({ domestic, imported }: Purchase): number {
  return domestic + imported;
}

export function valueBeforeVat(purchase: Purchase): number {
  return basicValue(purchase) + purchase.margin + purchase.tax - purchase.subsidy;
}

export function paid(purchase: Purchase): number {
  return valueBeforeVat(purchase) + purchase.vat;
}

export function spending({ purchases }: SupplyUse, user: string): number {
  return sum(purchases.filter((purchase) => purchase.user === user).map(paid));
}

export function outputOf({ makes }: Industry): number {
  return sum(Object.values(makes));
}

/** By expenditure. */
export function gdpOf(table: SupplyUse): number {
  const finalUsers = ['households', 'government', 'investment', 'inventories', 'world'];
  const imports = sum(table.purchases.map(({ imported }) => imported));
  return sum(finalUsers.map((user) => spending(table, user))) - imports;
}

/** The tags of the NACE divisions in a code such as `05-09` or `68a`. */
export function divisionTags(code: string): string[] {
  const [first, last = first] = (code.match(/\d\d/g) ?? []).map(Number);
  return Array.from(
    { length: last - first + 1 },
    (_, step) => `nace:${String(first + step).padStart(2, '0')}`,
  );
}

/** Shares each group's total among its industries by weight, or equally if none has any. */
export function spreadWithinGroups(
  industries: readonly Industry[],
  groupOf: (industry: Industry) => string,
  totalOf: (group: string) => number,
  weightOf: (industry: Industry) => number,
): ByCode {
  const entries = industries.map((industry) => ({
    code: industry.code,
    group: groupOf(industry),
    weight: weightOf(industry),
  }));
  return Object.fromEntries(
    entries.map(({ code, group, weight }) => {
      const peers = entries.filter((entry) => entry.group === group);
      const whole = sum(peers.map((peer) => peer.weight));
      return [code, totalOf(group) * (whole > 0 ? weight / whole : 1 / peers.length)];
    }),
  );
}
