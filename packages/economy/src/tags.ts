const carriers = ['coal', 'crude-oil', 'oil-products', 'gas', 'electricity'];
const energyIndustries = ['power', 'gas-distribution'];
const naceSections = [...'ABCDEFGHIJKLMNOPQRSTU'];
const naceDivisions = Array.from({ length: 99 }, (_, at) => String(at + 1).padStart(2, '0'));

/** Tags that stand for several others. */
const broader: Readonly<Record<string, readonly string[]>> = {
  oil: ['crude-oil', 'oil-products'],
  energy: carriers,
};

/** The tags by which recipes and standard scenarios find accounts in any classification. */
export const vocabulary: readonly string[] = [
  ...carriers,
  ...energyIndustries,
  ...Object.keys(broader),
  ...[...naceSections, ...naceDivisions].map((code) => `nace:${code}`),
];

export function withBroaderTags(tags: readonly string[]): string[] {
  const implied = Object.keys(broader).filter((tag) =>
    broader[tag].some((one) => tags.includes(one)),
  );
  return [...tags, ...implied];
}
