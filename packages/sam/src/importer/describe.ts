import type { Dataset } from '../dataset.js';

export function size({
  products = [],
  industries = [],
}: Partial<Record<'products' | 'industries', readonly unknown[]>>): string {
  return `${products.length} products × ${industries.length} industries`;
}

export const whole = (value: number): string => Math.round(value).toLocaleString('en');

export function describe({ year, roles, tables }: Dataset, country: string): string {
  const held = [
    'sector accounts',
    ...('energyUse' in tables ? ['energy'] : []),
    ...('combustionEmissions' in tables ? ['CO2'] : []),
  ];
  const extras = held.join(', ').replace(/, (\w+)$/, ' and $1');
  return `${country}${year ? ` in ${year}` : ''}: ${size(roles)}, with ${extras}`;
}
