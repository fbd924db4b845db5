import { defineBlock } from '@econblocks/core';

export const fullEmployment = defineBlock({
  name: 'full-employment',
  slot: 'wages',
  summary: 'Wages move until unemployment is back at its base-year rate.',
  limits: ['No policy can change total employment, unless it changes the labour force.'],
  equations: { 'wage[l]': 'unemploymentRate[l] = base(unemploymentRate[l])' },
});
