import { z } from 'zod';
import type { Table } from '../dataset.js';
import { knownTables } from '../known-tables.js';
import { share } from './assumptions.js';
import type { Activity } from './supply-use.js';

/** By the workbook's code for an industry: the share of its CO2 that needs permits. */
export const etsCoverageSchema = z.record(z.string(), share).default({});

/** The table `etsCoverage`, or none if the assumptions name no industry. */
export function etsCoverageTables(
  industries: readonly Activity[],
  shares: Readonly<Record<string, number>>,
): Record<string, Table> {
  const cells = industries
    .filter(({ code }) => Object.hasOwn(shares, code))
    .map(({ code, name }) => ({ at: [name], value: shares[code] }));
  const source =
    'Round shares by industry, from the scope of the EU ETS: large plants, listed processes and flights within Europe';
  const table: Table = { ...knownTables.etsCoverage, origin: 'assumed', source, cells };
  return cells.length > 0 ? { etsCoverage: table } : {};
}
