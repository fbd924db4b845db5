import { plainText, tokensOf } from '../pages.js';

export interface Chapter {
  readonly title: string;
  readonly pages: { readonly path: string; readonly title: string }[];
}

/** The README's section "Docs" is the table of contents: a chapter for each heading, a page for each link. */
export function contentsOf(readme: string): Chapter[] {
  const tokens = tokensOf(/^## Docs\n([^]*?)(?=^## |$(?![^]))/m.exec(readme)?.[1] ?? '');
  const chapters: Chapter[] = [];
  for (const [at, { children }] of tokens.entries()) {
    if (!children) continue;
    if (tokens[at - 1].type === 'heading_open') {
      chapters.push({ title: plainText(children), pages: [] });
    } else if (tokens[at - 2]?.type === 'tr_open' && children[0]?.type === 'link_open') {
      chapters
        .at(-1)
        ?.pages.push({ path: String(children[0].attrGet('href')), title: plainText(children) });
    }
  }
  return chapters;
}
