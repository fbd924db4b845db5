import type { Block, LibraryEntry } from '@econblocks/core';
import * as emissions from '@econblocks/emissions';
import * as energy from '@econblocks/energy';
import * as ets from '@econblocks/ets';
import * as households from '@econblocks/households';
import * as labour from '@econblocks/labour';
import * as macro from '@econblocks/macro';
import * as production from '@econblocks/production';
import * as publicFinance from '@econblocks/public-finance';
import * as trade from '@econblocks/trade';

const packages: Record<string, Record<string, Block>> = {
  production,
  macro,
  households,
  trade,
  labour,
  'public-finance': publicFinance,
  emissions,
  energy,
  ets,
};

/** Every block that ships with econblocks. */
export const library: readonly LibraryEntry[] = Object.entries(packages).flatMap(([name, blocks]) =>
  Object.values(blocks).map((block) => ({ block, package: `@econblocks/${name}` })),
);
