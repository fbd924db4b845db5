import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse, stringify } from 'yaml';
import { root } from '../pages.js';
import { commandsOf, gapsIn, isOutput, isStudy } from './coverage.js';
import type { Example } from './extract.js';
import { openTerminal } from './terminal.fixture.js';

export type Files = Readonly<Record<string, string | Uint8Array>>;

export interface Followed {
  read(file: string): string;
  /** What the first example with these words in its commands printed. */
  printedBy(words: string): string;
}

const usualStudy = { version: 1, model: 'luxgem', data: 'belgium' };

/** The lines must come in order. Spacing is free, and "…" stands for lines left out. */
function checkExcerpt(excerpt: string, whole: string): void {
  const squeezed = (text: string) => text.replace(/\s+/g, ' ').trim();
  let rest = squeezed(whole);
  for (const line of excerpt
    .split('\n')
    .map(squeezed)
    .filter((one) => one !== '…')) {
    if (!rest.includes(line)) throw new Error(`"${line}" is not in:\n${whole}`);
    rest = rest.slice(rest.indexOf(line) + line.length);
  }
}

function filled(template: string, text: string): string {
  const gap = /^( *)EXAMPLE$/m;
  if (!gap.test(template)) throw new Error('The file to fill has no line "EXAMPLE".');
  return template.replace(gap, (_, indent: string) => text.replace(/^(?=.)/gm, indent));
}

/** Does what a page tells its reader to do. `given` holds the files that it takes the reader to have. */
export async function follow(examples: readonly Example[], given: Files = {}): Promise<Followed> {
  const gaps = gapsIn(examples);
  if (gaps.length > 0) throw new Error(gaps.join('\n'));
  const terminal = openTerminal();
  const pathOf = (file: string) => join(terminal.folder(), file);
  const read = (file: string) => readFileSync(pathOf(file), 'utf8');
  const write = (file: string, content: Files[string]) => writeFileSync(pathOf(file), content);
  const history: { commands: string; printed: string }[] = [];

  async function take(example: Example): Promise<void> {
    const { text, markers } = example;
    const { replaces, fills, study = '{}', 'part of': whole } = markers;
    if (replaces && !existsSync(pathOf(replaces))) throw new Error(`There is no ${replaces}.`);
    if (replaces) write(replaces, text);
    if (fills) write(fills, filled(read(fills), text));
    if (isStudy(example)) {
      write('example.yaml', stringify({ ...usualStudy, ...parse(study), ...parse(text) }));
      await terminal.type('econblocks check example.yaml');
    }
    const commands = commandsOf(example);
    if (commands) history.push({ commands, printed: await terminal.type(commands) });
    if (isOutput(example)) checkExcerpt(text, history.at(-1)?.printed ?? '');
    if (whole)
      checkExcerpt(
        text,
        existsSync(pathOf(whole)) ? read(whole) : readFileSync(join(root, whole), 'utf8'),
      );
  }

  for (const [file, text] of Object.entries(given)) write(file, text);
  for (const { markers, text } of examples) if (markers.file) write(markers.file, text);
  for (const example of examples) {
    await take(example).catch((error: Error) => {
      throw new Error(`Line ${example.line}: ${error.message}`);
    });
  }
  return {
    read,
    printedBy: (words) => history.find(({ commands }) => commands.includes(words))?.printed ?? '',
  };
}
