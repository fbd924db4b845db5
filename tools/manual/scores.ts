import { readPage } from './pages.js';
import { table } from './write-markdown.js';

export interface Score {
  readonly page: string;
  readonly title: string;
  readonly agree: number;
  readonly total: number;
}

/** As each model's page states it. The tests of `replicate` hold those pages to the command. */
export function scores(): Score[] {
  return ['luxgem.md', 'threeme.md', 'hermes.md'].map((page) => {
    const text = readPage(`docs/${page}`);
    const found = /(\d+) of the (\d+) figures agree/.exec(text.replace(/\s+/g, ' '));
    if (!found) throw new Error(`docs/${page} does not say "N of the M figures agree".`);
    return { page, title: text.slice(2, text.indexOf('\n')), agree: +found[1], total: +found[2] };
  });
}

export function scoresTable(): string {
  return table(
    ['Model', 'Published figures', 'Agree', 'Share'],
    scores().map(({ page, title, agree, total }) => [
      `[${title}](${page}#against-the-published-simulations)`,
      `${total}`,
      `${agree}`,
      `${Math.round((100 * agree) / total)}%`,
    ]),
  );
}
