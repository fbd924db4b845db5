import { inputError, type DeriveContext, type ModelData } from '@econblocks/core';

/** For each nest, its inputs: nests, `capital`, `labour`, products, or `otherProducts`. */
export type Nests = Readonly<Record<string, readonly string[]>>;

const keywords = ['capital', 'labour', 'otherProducts'];

function place(parents: Map<string, string>, input: string, nest: string): void {
  const other = parents.get(input) ?? nest;
  if (other !== nest) {
    throw inputError(`nests: "${input}" is in both ${other} and ${nest}.`, 'Take it out of one.');
  }
  parents.set(input, nest);
}

function ancestry(nest: string, parentOf: ReadonlyMap<string, string>): string[] {
  const line = [nest];
  for (let parent = parentOf.get(nest); parent !== undefined; parent = parentOf.get(parent)) {
    if (line.includes(parent))
      throw inputError(`nests: ${parent} contains itself.`, 'Break the loop.');
    line.push(parent);
  }
  return line;
}

/** Turns a declared tree into the set of nests, the nest of each input, and what lies under each. */
export function nestStructure(
  nests: Nests,
  context: DeriveContext,
): Pick<ModelData, 'sets' | 'mappings' | 'tables'> {
  const names = Object.keys(nests);
  const [parentOf, nestOfProduct, nestOfLabour, nestOfKeyword] = [1, 2, 3, 4].map(
    () => new Map<string, string>(),
  );
  const labourTypes = context.members('labourTypes');
  for (const [nest, inputs] of Object.entries(nests)) {
    for (const input of inputs) {
      if (keywords.includes(input)) place(nestOfKeyword, input, nest);
      else if (names.includes(input)) place(parentOf, input, nest);
      else if (labourTypes.includes(input)) place(nestOfLabour, input, nest);
      else {
        const products = context.select('products', input, [...keywords, ...names]);
        for (const product of products) place(nestOfProduct, product, nest);
      }
    }
  }

  const placeRest = (
    parents: Map<string, string>,
    members: readonly string[],
    keyword: string,
  ): void => {
    for (const member of members.filter((name) => !parents.has(name))) {
      const nest = nestOfKeyword.get(keyword);
      if (nest === undefined) {
        throw inputError(`nests: "${member}" is in no nest.`, `Add \`${keyword}\` to one.`);
      }
      parents.set(member, nest);
    }
  };
  const nestOfCapital = new Map<string, string>();
  placeRest(nestOfProduct, context.members('products'), 'otherProducts');
  placeRest(nestOfLabour, labourTypes, 'labour');
  placeRest(nestOfCapital, ['capital'], 'capital');

  for (const nest of names) ancestry(nest, parentOf);
  const roots = names.filter((nest) => !parentOf.has(nest));
  if (roots.length !== 1) {
    throw inputError(
      `nests: ${roots.join(' and ')} are inputs of no nest.`,
      'Only the top nest may be.',
    );
  }
  const under = (parents: Map<string, string>, over: string[]): ModelData['tables'][string] => ({
    over,
    cells: [...parents].flatMap(([member, parent]) =>
      ancestry(parent, parentOf).map((nest) => ({
        at: [nest, member].slice(0, over.length),
        value: 1,
      })),
    ),
  });
  return {
    sets: { nests: names, topNest: roots, innerNests: [...parentOf.keys()] },
    mappings: { parentOf, nestOfProduct, nestOfLabour, nestOfCapital },
    tables: {
      productUnder: under(nestOfProduct, ['nests', 'products']),
      labourUnder: under(nestOfLabour, ['nests', 'labourTypes']),
      capitalUnder: under(nestOfCapital, ['nests']),
    },
  };
}
