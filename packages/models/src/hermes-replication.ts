import { hermesFigures } from './hermes-figures.js';
import type { Replication } from './replication.js';

export const hermesReplication: Replication = {
  model: 'hermes',
  data: 'belgium',
  paper: 'Bassilière et al. (2013), on Belgium from 2013',
  years: [1, 4, 6, 8],
  simulations: hermesFigures,
  experiments: [],
};
