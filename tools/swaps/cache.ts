import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import type { Model } from '@econblocks/core';
import { data, trial, type Outcome } from './trial.js';

const folder = new URL('../../node_modules/.cache/swap-matrix/', import.meta.url);

/** Keys of a block that move no result. */
const wording = [
  ...['summary', 'limits', 'meaning', 'source', 'otherwise'],
  ...['provides', 'requires', 'options'],
];

const dataText = JSON.stringify(data);

function fingerprint({ backbone, chosen, components }: Model, years: number): string {
  const settings = components.map(({ layers, options }) => [
    layers.flatMap((layer) => Object.entries(layer.options)),
    Object.entries(options),
  ]);
  const blocks = chosen.map(({ entry, only }) => [entry.block, only]);
  const text = JSON.stringify([backbone.parts, blocks, settings, years], (key, value: unknown) => {
    if (wording.includes(key)) return undefined;
    return typeof value === 'function' ? String(value) : value;
  });
  return createHash('sha256').update(text).update(dataText).digest('hex');
}

/** A trial is repeated when its algebra, parameters or data change. The solver's code is not watched. */
export function cachedTrial(model: Model, years: number): Outcome {
  const file = new URL(`${fingerprint(model, years)}.json`, folder);
  if (existsSync(file)) return JSON.parse(readFileSync(file, 'utf8')) as Outcome;
  const outcome = trial(model, years);
  mkdirSync(folder, { recursive: true });
  writeFileSync(file, JSON.stringify(outcome));
  return outcome;
}

export function clearCache(): void {
  rmSync(folder, { recursive: true, force: true });
}
