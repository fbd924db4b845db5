import { defineBlock } from '@econblocks/core';

const kilotonnes = { kind: 'physical', shared: true } as const;

export const co2 = defineBlock({
  name: 'co2',
  slot: 'emissions',
  summary: "CO2 from combustion follows each user's purchases of fuel; process CO2 follows output.",
  limits: [
    'Baseline emissions grow with the economy: there is no trend in energy efficiency or the power mix.',
    'There is no abatement technology, and no other gas.',
  ],
  needs: { tables: ['combustionEmissions'] },
  variables: {
    'combustionEmissions[p, u]': {
      meaning: 'CO2 from burning a fuel, in kilotonnes',
      ...kilotonnes,
      base: 'data.combustionEmissions[p, u]',
    },
    'processEmissions[i]': {
      meaning: 'CO2 from industrial processes, in kilotonnes',
      ...kilotonnes,
      base: 'data.processEmissions[i]',
    },
    emissions: { meaning: 'CO2 emissions, in kilotonnes', ...kilotonnes },
  },
  equations: {
    'combustionEmissions[p, u]': {
      source: 'Adam et al. (2010), (137) and (138), at base-year prices of fuel',
      holds: 'index(combustionEmissions[p, u]) = index(purchases[p, u])',
    },
    'processEmissions[i]': {
      source: 'ThreeME version 3, (9.3), also for the CO2 that (9.2) ties to materials',
      holds: 'index(processEmissions[i]) = index(output[i])',
    },
    emissions: 'emissions = sum(p, u: combustionEmissions[p, u]) + sum(i: processEmissions[i])',
  },
  assumes: [
    {
      for: 'p, u where data.combustionEmissions[p, u]',
      holds: 'purchases[p, u] > 0',
      otherwise:
        'A user cannot burn a fuel that it does not buy. Move that CO2 to processEmissions.',
    },
  ],
});
