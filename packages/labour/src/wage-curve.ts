import { defineBlock } from '@econblocks/core';

export const wageCurve = defineBlock({
  name: 'wage-curve',
  slot: 'wages',
  summary: 'Real wages fall as unemployment rises.',
  limits: [
    "The wage is an average at base-year weights; the paper's moves with the mix of industries.",
    'The curve shifts with labour efficiency, which keeps unemployment steady on a growth path.',
    'Workers bargain over the wage before income tax and their own contributions, so those do not move the curve.',
  ],
  parameters: {
    'elasticity[l]': {
      meaning: 'elasticity of the real wage to the unemployment rate',
      default: -0.1,
      max: 0,
      origin: 'published',
      source: 'Adam et al. (2010), §2.3.7',
    },
  },
  equations: {
    'wage[l]': {
      source: 'Adam et al. (2010), (106)',
      holds:
        'index(wage[l] / cpi) = index(productivity) * index(unemploymentRate[l]) ^ elasticity[l]',
    },
  },
  assumes: [
    {
      for: 'l where wage[l]',
      holds: 'unemploymentRate[l] > 0',
      otherwise: 'Add the tables "employment" and "unemployment", or set `wages: full-employment`.',
    },
  ],
});
