import { inputError } from '@econblocks/core';
import { show, sum } from '../arithmetic.js';
import type { Table } from '../dataset.js';
import type { Fuel, FuelUse } from './fuel-use.js';
import { apportion, snap } from './grid.js';
import type { SectorAccounts } from './sector-accounts.js';
import type { Assumptions, FuelAssumptions } from './settings.js';
import { carved } from './split-fuels.js';
import { gdpOf, spending } from './supply-use.js';
import type { Activity, ByCode, Layer, SupplyUse } from './supply-use.js';

export type Cells = Table['cells'];

function cellsOf(entries: readonly (readonly [readonly string[], number])[]): Cells {
  return entries
    .map(([at, value]) => ({ at, value: snap(value) }))
    .filter(({ value }) => value !== 0);
}

/** A final user's code is its name. */
function nameOf(activities: readonly Activity[], code: string): string {
  return activities.find((activity) => activity.code === code)?.name ?? code;
}

export function purchaseTables({
  products,
  industries,
  purchases,
}: SupplyUse): Record<string, Cells> {
  const layerCells = (layer: Layer, ...first: string[]): Cells =>
    cellsOf(
      purchases.map((purchase) => [
        [...first, nameOf(products, purchase.product), nameOf(industries, purchase.user)],
        purchase[layer],
      ]),
    );
  return {
    importedUse: layerCells('imported'),
    vat: layerCells('vat'),
    productTaxes: layerCells('tax'),
    productSubsidies: layerCells('subsidy'),
    margins: layerCells('margin', 'margins'),
  };
}

function publicInvestment(
  { industries }: SupplyUse,
  total: number,
  { core, coreShare, other }: Assumptions['publicInvestment'],
): Cells {
  const investmentIn = (codes: readonly string[]): number[] =>
    industries.map(({ code, investment }) => (codes.includes(code) ? investment : 0));
  const inCore = Math.min(total, snap(coreShare * sum(investmentIn(core))));
  if (total - inCore > sum(investmentIn(other))) {
    throw inputError(
      `government invests ${show(total, 6)}, more than the industries assumed to hold its assets.`,
      'List more industries under publicInvestment in the assumptions.',
    );
  }
  const [first, second] = [
    apportion(inCore, investmentIn(core)),
    apportion(total - inCore, investmentIn(other)),
  ];
  return cellsOf(
    industries.map(({ name }, index) => [['government', name], first[index] + second[index]]),
  );
}

export function capitalTables(
  table: SupplyUse,
  accounts: SectorAccounts,
  assumptions: Assumptions,
): Record<string, Cells> {
  const [government, households, debt] = [
    accounts.governmentInvestment,
    accounts.householdInvestment,
    accounts.debt,
  ].map((share) => snap(share * gdpOf(table)));
  const held = apportion(debt, Object.values(assumptions.debtHolders));
  return {
    investmentByIndustry: cellsOf(
      table.industries.map(({ name, investment }) => [['investment', name], investment]),
    ),
    publicInvestment: publicInvestment(table, government, assumptions.publicInvestment),
    investmentByInstitution: cellsOf([
      [['households'], households],
      [['firms'], spending(table, 'investment') - households - government],
      [['government'], government],
    ]),
    netAssets: cellsOf([
      ...Object.keys(assumptions.debtHolders).map(
        (holder, index) => [[holder], held[index]] as const,
      ),
      [['government'], -debt],
    ]),
  };
}

export function labourTables(
  { industries }: SupplyUse,
  employment: ByCode,
  unemploymentRate: number,
): Record<string, Cells> {
  const employed = sum(industries.map(({ code }) => employment[code]));
  return {
    employment: cellsOf(industries.map(({ code, name }) => [['labour', name], employment[code]])),
    unemployment: cellsOf([[['labour'], (employed * unemploymentRate) / (1 - unemploymentRate)]]),
  };
}

export function energyTables(
  { products, industries }: SupplyUse,
  uses: Readonly<Record<string, FuelUse>>,
  otherGases: ByCode,
  fuels: FuelAssumptions,
): Record<string, Cells> {
  const byFuel = (valueOf: (fuel: Fuel) => number): Cells =>
    cellsOf(
      Object.entries(uses).flatMap(([user, { coal, crude, oil, gas, electricity }]) => {
        const carriers = [
          [carved.coal, coal],
          [carved.crude, crude],
          [fuels.products.oil, oil],
          [carved.gas, gas],
          [fuels.products.utilities, { energy: electricity, burnt: electricity, emissions: 0 }],
        ] as const;
        return carriers.map(
          ([code, fuel]) =>
            [[nameOf(products, code), nameOf(industries, user)], valueOf(fuel)] as const,
        );
      }),
    );
  return {
    energyUse: byFuel(({ energy }) => energy),
    feedstockUse: byFuel(({ energy, burnt }) => energy - burnt),
    combustionEmissions: byFuel(({ emissions }) => emissions),
    processEmissions: cellsOf(
      industries.map(({ code, name }) => [[name], uses[code]?.process ?? 0]),
    ),
    otherGreenhouseGases: cellsOf(
      Object.entries(otherGases).map(([user, value]) => [[nameOf(industries, user)], value]),
    ),
  };
}
