import Slugger from 'github-slugger';
import highlighter from 'highlight.js/lib/common';
import MarkdownIt from 'markdown-it';
import { plainText } from '../pages.js';

export interface Heading {
  readonly level: number;
  readonly id: string;
  readonly text: string;
}

export interface Article {
  readonly html: string;
  readonly headings: readonly Heading[];
}

const markdown = new MarkdownIt({
  html: true,
  highlight: (text, language) =>
    highlighter.getLanguage(language) ? highlighter.highlight(text, { language }).value : '',
});
// What scrolls sideways must take the focus, to be read from a keyboard.
markdown.renderer.rules.table_open = () => '<div class="scrolls" tabindex="0"><table>\n';
markdown.renderer.rules.table_close = () => '</table></div>\n';

export const { escapeHtml } = markdown.utils;

/** Headings get the anchors that GitHub gives them. `relink` turns each address into the site's. */
export function render(
  source: string,
  relink: (address: string, isImage: boolean) => string,
): Article {
  const tokens = markdown.parse(source, {});
  const slugger = new Slugger();
  const headings: Heading[] = [];
  for (const [at, token] of tokens.entries()) {
    if (token.type === 'html_block') token.content = token.content.replace(/<!--[^]*?-->/g, '');
    if (token.type === 'heading_open') {
      const text = plainText(tokens[at + 1].children ?? []);
      const id = slugger.slug(text);
      token.attrSet('id', id);
      headings.push({ level: Number(token.tag[1]), id, text });
    }
    for (const child of token.children ?? []) {
      const isImage = child.type === 'image';
      const attribute = isImage ? 'src' : 'href';
      const address = child.attrGet(attribute);
      if (address !== null) child.attrSet(attribute, relink(String(address), isImage));
    }
  }
  const html = markdown.renderer.render(tokens, markdown.options, {});
  return { html: html.replaceAll('<pre>', '<pre tabindex="0">'), headings };
}
