import type { Recipe } from '@econblocks/core';
import { luxgem } from './luxgem.js';
import { textbook } from './textbook.js';

export const recipes: readonly Recipe[] = [luxgem, textbook];
