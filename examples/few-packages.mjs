// A model from core, economy and six block packages alone: node few-packages.mjs
import { log } from 'node:console';
import { calibrate, compose, simulate } from '@econblocks/core';
import { backbone } from '@econblocks/economy';
import { readModelData } from '@econblocks/economy/node';

const library = [];
for (const name of ['production', 'macro', 'households', 'trade', 'labour', 'public-finance']) {
  const blocks = Object.values(await import(`@econblocks/${name}`));
  library.push(...blocks.map((block) => ({ block, package: `@econblocks/${name}` })));
}

const recipe = {
  name: 'small',
  description: 'A small open economy at full employment.',
  blocks: {
    technology: 'nested-ces',
    pricing: 'zero-profit',
    capital: 'mobile',
    saving: 'fixed-rate',
    demand: 'les',
    imports: 'armington',
    exports: 'cet',
    margins: 'fixed-margins',
    labourSupply: 'fixed',
    wages: 'full-employment',
    productTaxes: 'basic',
    government: 'single',
    closure: 'savings-driven',
  },
};

const system = calibrate(compose({ backbone, library, recipe, data: readModelData('belgium') }));
const baseline = simulate(system, { years: 5 });
const scenario = { name: 'productivity', shocks: [{ variable: 'productivity', multiply: 1.01 }] };
const shocked = simulate(system, { years: 5, scenario, baseline });
log(`GDP changes by ${100 * (shocked.value('gdp') / baseline.value('gdp') - 1)}%`);
