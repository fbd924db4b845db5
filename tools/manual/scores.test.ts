import { expect, test } from 'vitest';
import { homePage, readPage } from './pages.js';
import { scores } from './scores.js';

test.each(scores())('the README gives the count of $page', ({ title, agree, total }) => {
  const readme = readPage(homePage).replace(/\s+/g, ' ');
  expect(readme).toMatch(new RegExp(`${title} (agrees )?on ${agree} of ${total}\\b`));
});
