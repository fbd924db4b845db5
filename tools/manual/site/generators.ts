import { scoresTable } from '../scores.js';
import { blockReference, economyReference } from './block-reference.js';
import { commandReference } from './command-reference.js';
import type { Generators } from './site.js';

export const generators: Generators = {
  blocks: blockReference,
  economy: economyReference,
  commands: commandReference,
  scores: scoresTable,
};
