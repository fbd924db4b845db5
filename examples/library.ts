import { runStudy } from '@econblocks/study/node';

const results = await runStudy({
  model: 'luxgem',
  data: 'belgium',
  years: 5,
  blocks: { productTaxes: 'basic' },
  scenarios: { carbon: { shocks: [{ variable: 'carbonTaxRate', set: 100 }] } },
});
console.log(results.years, results.path('carbon', 'gdp').deviation);
