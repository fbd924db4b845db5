import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import MarkdownIt, { type Token } from 'markdown-it';

export const root: string = fileURLToPath(new URL('../..', import.meta.url));

export const homePage = 'README.md';

/** Paths from the root of the repository. */
export function pagesIn(folder: string): string[] {
  const docs = readdirSync(join(folder, 'docs')).filter((name) => name.endsWith('.md'));
  return [homePage, 'CONTRIBUTING.md', ...docs.sort().map((name) => `docs/${name}`)];
}

export const readPage = (page: string): string => readFileSync(join(root, page), 'utf8');

export const tokensOf = (markdown: string): Token[] =>
  new MarkdownIt({ html: true }).parse(markdown, {});

/** What a reader sees of a heading or a link. */
export const plainText = (tokens: readonly Token[]): string =>
  tokens.map(({ type, content }) => (type === 'html_inline' ? '' : content)).join('');
