import { defineBlock } from '@econblocks/core';
import { atOnce } from '@econblocks/economy';

const imported = 'base(importPrice[p]) * importedUse[p, u]';

export const armingtonByUse = defineBlock({
  name: 'armington-by-use',
  slot: 'imports',
  summary: "Each user's import share moves gradually with relative prices, at its own elasticity.",
  limits: [
    'Home-made and imported volumes add up, so costs are minimised only near base prices.',
    "Users compare basic prices; the paper compares purchasers' prices of each origin.",
    'Inventories keep their proportions, since they may be negative.',
  ],
  parameters: {
    'elasticity[p, u in homeUsers]': {
      meaning: 'elasticity of substitution between home-made and imported products',
      default: 0.6,
      min: 0,
      origin: 'published',
      source: 'Reynès et al. (2011), Table 23',
    },
    'speed[p]': atOnce('substitution between origins'),
  },
  variables: {
    'originMix[p, u in homeUsers] where importedUse[p, u] and domesticUse[p, u]': {
      meaning: 'index of home-made over imported volume',
      kind: 'factor',
      base: '1',
    },
  },
  adjustments: {
    'originMix[p, u in homeUsers]': {
      source:
        'ThreeME version 3, (7.10)–(7.12), (7.19), (7.20) and (10.24)–(10.26), (10.28), (10.29)',
      toward:
        'index(importPrice[p] / domesticPrice[p]) ^ if(not u in inventories, elasticity[p, u])',
      speed: 'speed[p]',
    },
  },
  equations: {
    'importPrice[p]':
      'importPrice[p] = (1 + tariffRate[p]) * exchangeRate * worldPrice[p] + importLevy[p]',
    'importedUse[p, u in homeUsers]': {
      source:
        'ThreeME version 3, (7.4)–(7.9) and (7.15)–(7.18), with base-year volumes in the shares',
      holds: `${imported} = purchases[p, u]
        / (1 + base(domesticUse[p, u] / (${imported})) * originMix[p, u])`,
    },
    'domesticUse[p, u in homeUsers]': {
      source: 'ThreeME version 3, (7.1)–(7.3), (7.13) and (7.14)',
      holds: `domesticUse[p, u] = purchases[p, u] - ${imported}`,
    },
    'basicPrice[p, u in homeUsers]': {
      source: 'ThreeME version 3, §3.4',
      holds: `basicPrice[p, u] =
        (domesticPrice[p] * domesticUse[p, u] + importPrice[p] * importedUse[p, u]) / purchases[p, u]`,
    },
  },
  assumes: [
    {
      for: 'p, u in homeUsers where originMix[p, u] and not u in inventories',
      holds: 'data.importedUse[p, u] > 0 and data.domesticUse[p, u] > 0',
      otherwise: "One source would have a negative share. Correct the user's imports.",
    },
  ],
});
