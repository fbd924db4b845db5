import { expect, test } from 'vitest';
import { Predictor } from './predictor.js';

const ones = Float64Array.of(1, 1, 1);

function guessAfter(path: (year: number) => number[], nonNegative = [0, 0, 0]) {
  const predictor = new Predictor(Uint8Array.from(nonNegative));
  const state = (year: number) => Float64Array.from(path(year));
  for (const year of [1, 2, 3]) predictor.learn(state(year), state(year - 1), ones);
  return [...predictor.guess(state(3), ones)];
}

test('a path of two decaying modes is guessed exactly', () => {
  const path = (year: number) => [0.9 ** year, 0.5 ** year, 2 * 0.9 ** year - 0.5 ** year];
  guessAfter(path).forEach((guess, at) => expect(guess).toBeCloseTo(path(4)[at], 10));
});

test('a fresh jump is not carried on', () => {
  const path = (year: number) => [0.9 ** year, 0.5 ** year, year === 3 ? 5 : 0];
  expect(guessAfter(path)).toEqual(path(3));
});

test('a quantity is never guessed below half of what it was', () => {
  const path = (year: number) => [3.1 - year, 0.5 ** year, 0];
  expect(guessAfter(path, [1, 0, 0])[0]).toBeCloseTo(0.05, 10);
});
