import type { Model, ModelQuantity } from '../composition/model.js';
import type { BaseYear } from './base-year.js';

/** Fields that hold large trees of plain data, which JSON spells far quicker than a walk. */
const plainFields = new Set([
  'left',
  'right',
  'amount',
  'domain',
  'cell',
  'target',
  'table',
  'declaration',
  'layers',
  'members',
]);

/** Copies a graph of objects, maps, sets and lists to a tree. What it meets again, it names by number. */
function treeOf(value: object, seen: Map<object, number>, isLeaf = false): unknown {
  const number = seen.get(value);
  if (number !== undefined) return { again: number };
  seen.set(value, seen.size);
  if (isLeaf) return [value];
  if (value instanceof Float64Array || value instanceof Int32Array) return value.join();
  const isList = value instanceof Map || value instanceof Set || Array.isArray(value);
  const names = isList ? [] : Object.keys(value);
  const items: unknown[] = isList ? [...value] : Object.values(value);
  for (let at = 0; at < items.length; at++) {
    const item = items[at];
    if (typeof item !== 'object' || item === null) continue;
    items[at] = treeOf(item, seen, !isList && plainFields.has(names[at]) && isPlain(item));
  }
  return [names, items];
}

const isPlain = (value: object): boolean => Array.isArray(value) || value.constructor === Object;

/** JSON spells all of these as null. */
function notFinite(quantity: ModelQuantity): string[] {
  const cells = quantity.type === 'table' ? quantity.table.cells : [];
  return cells.filter(({ value }) => !Number.isFinite(value)).map(({ value }) => `${value}`);
}

/**
 * All that calibration reads once the parameters are settled, as a text. It walks the statements
 * whole, with the scopes, sets and tables that they lead to, so that no new field can be left out.
 */
export function inputsText(model: Model, { settled }: BaseYear): string {
  const { components, quantities, equations, addends, flows, assumptions, checks } = model;
  const statements = [equations, addends, flows, assumptions, checks];
  const parameters = [...settled.values()].map(({ values }) => values);
  const rest = [model.backbone.trends, model.data.accountNames, quantities.flatMap(notFinite)];
  return JSON.stringify(treeOf([components, quantities, statements, parameters, rest], new Map()));
}
