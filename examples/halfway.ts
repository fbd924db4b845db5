// The recipe threeme, with the technology and trade of luxgem. See docs/comparing.md.
import type { Recipe } from '@econblocks/core';
import { recipes } from '@econblocks/models';

const [luxgem, threeme] = ['luxgem', 'threeme'].flatMap((wanted) =>
  recipes.filter(({ name }) => name === wanted),
);
const borrowed = ['technology', 'imports', 'exports'].map((slot) => [slot, luxgem.blocks?.[slot]]);

export default {
  ...threeme,
  name: 'halfway',
  description: 'The recipe threeme, with the technology and trade of luxgem.',
  blocks: { ...threeme.blocks, ...Object.fromEntries(borrowed) },
} satisfies Recipe;
