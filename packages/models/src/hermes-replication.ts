import { hermesFigures } from './hermes-figures.js';
import type { Replication } from './replication.js';

export const hermesReplication: Replication = {
  model: 'hermes',
  data: 'belgium',
  paper: 'Bassilière et al. (2013), on Belgium from 2013',
  years: [1, 4, 6, 8],
  simulations: hermesFigures,
  experiments: [
    {
      name: 'world',
      scenario: 'oil-price',
      cause: 'unpublished parameter',
      description: "The paper also changes world demand and prices, by another model's unpublished paths. These are read off its exports and consumer prices.",
      shocks: [
        { variable: 'worldPrice', at: ['oil', 'gas'], multiply: 1.2 },
        { variable: 'worldPrice', multiply: { 2016: 1.007, 2019: 1.014, 2023: 1.02 } },
        ...['worldDemand', 'reExports'].map((variable) => ({ variable, multiply: { 2016: 0.996, 2019: 0.988, 2023: 0.983 } })),
      ],
    },
    {
      name: 'prices',
      cause: 'unpublished parameter',
      description: "The paper prints no price equation. Its consumer prices follow labour cost half as fast as ThreeME's, which the recipe borrows.",
      options: { pricing: { speed: { 'nace:19': 1, default: 0.25 } } },
    },
    {
      name: 'accelerator',
      cause: 'unpublished parameter',
      description: "The paper prints no investment equation, and its investment barely answers output in the first year.",
      options: { capital: { stockSpeed: 0.1 } },
    },
    {
      name: 'benefits',
      cause: 'unpublished parameter',
      description: "The paper prints no replacement rate. Its households' income moves less with jobs, as it does at 70%.",
      options: { government: { replacementRate: 0.7 } },
    },
  ],
};
