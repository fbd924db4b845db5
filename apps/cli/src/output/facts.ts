import type { Prepared } from '../study/prepare.js';

/** What every reader of the results must know about the run. */
export function factsOf({ recipe, dataset, system }: Prepared): { label: string; text: string }[] {
  const { numeraire, anchor } = system.blocks.find(({ slot }) => slot === 'closure')?.options ?? {};
  const year = dataset.year ? `, base year ${dataset.year}` : '';
  return [
    { label: 'Model', text: `${recipe.name}. ${recipe.description}` },
    { label: 'Data', text: `${dataset.name}${year}. ${dataset.description}` },
    { label: 'Size', text: `${system.equationCount.toLocaleString('en')} equations a year` },
    ...(numeraire
      ? [{ label: 'Numeraire', text: `${numeraire}. Prices are relative to it.` }]
      : []),
    ...(anchor ? [{ label: 'Nominal anchor', text: `${anchor}` }] : []),
  ];
}

export function assumedInputs({ system }: Prepared): string[] {
  const assumed = system.inputs.filter(({ origin }) => origin === 'assumed');
  return [...new Set(assumed.map(({ name }) => name))];
}
