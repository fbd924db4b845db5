import { expect, test } from 'vitest';
import { gapsIn } from './coverage.js';
import { examplesIn } from './extract.js';
import { follow } from './follow.fixture.js';
import { unknownNamesIn } from './usage.js';

const fence = (language: string, text: string, marker?: string) =>
  `${marker ? `<!-- ${marker} -->\n\n` : ''}\`\`\`${language}\n${text}\n\`\`\`\n\n`;

test.each([
  ['code with no marker', fence('ts', 'let a;'), 'neither run nor checked'],
  ['a block with no language', fence('', 'a'), 'neither run nor checked'],
  ['an indented block', '    econblocks init\n', 'neither run nor checked'],
  ['a file that nothing reads', fence('yaml', 'a: 1', 'file: a.yaml'), 'neither run nor checked'],
  ['a marker before a sentence', `<!-- not run: why -->\n\nSo:\n\n${fence('ts', 'a')}`, 'neither'],
  ['an install', fence('sh', 'npm install'), 'may reach the network'],
])('%s is a gap', (_, markdown, words) => {
  expect(gapsIn(examplesIn(markdown))).toEqual([expect.stringContaining(words)]);
});

test.each(['not run:', 'skip: why'])('the marker "%s" is refused', (marker) => {
  expect(() => examplesIn(fence('sh', 'true', marker))).toThrow('is not "NAME: value"');
});

test.each([
  ['a command that fails before the last', fence('sh', 'false\ntrue'), 'This failed'],
  ['another exit status', fence('sh', 'true # exits with 2'), 'This failed'],
  [
    'a command that should fail',
    fence('sh', 'econblocks list models # exits with 2'),
    'This failed',
  ],
  ['other output', fence('sh', 'echo one') + fence('text', 'two'), 'Line 5: "two" is not in'],
  ['a misspelt block', fence('yaml', 'blocks: { wages: philips }'), 'phillips'],
  ['a stale excerpt', fence('ts', 'gone', 'part of: examples/library.ts'), '"gone" is not in'],
])('%s fails the page', async (_, markdown, words) => {
  await expect(follow(examplesIn(markdown))).rejects.toThrow(words);
});

test.each([
  ['econblocks data fetch PT --year 2020 [--refresh] # not --this', []],
  ['econblocks data grab', ['grab']],
  ['econblocks run study.yaml --output results', ['--output']],
  ['npm run manual', ['manual']],
])('in "%s", %j do not exist', (line, names) => {
  expect(unknownNamesIn(line)).toEqual(names);
});
