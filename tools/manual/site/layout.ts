import { homePage } from '../pages.js';
import { addressFrom, placeOf } from './addresses.js';
import type { Chapter } from './contents.js';
import { escapeHtml, type Article } from './render.js';

export const stylesheetPlace = 'manual.css';

const policy = "default-src 'none'; img-src 'self' data:; style-src 'self' 'unsafe-inline'";
const fewestHeadingsListed = 4;

const link = (address: string, text: string, isCurrent = false): string =>
  `<li><a href="${escapeHtml(address)}"${isCurrent ? ' aria-current="page"' : ''}>${escapeHtml(text)}</a></li>`;

function contentsList(path: string, contents: readonly Chapter[]): string {
  return contents
    .map(({ title, pages }) => {
      const links = pages.map((page) =>
        link(addressFrom(path, placeOf(page.path)), page.title, page.path === path),
      );
      return `<h2>${escapeHtml(title)}</h2><ul>${links.join('')}</ul>`;
    })
    .join('\n');
}

function outline({ headings }: Article): string {
  const links = headings
    .filter(({ level }) => level === 2)
    .map(({ id, text }) => link(`#${id}`, text));
  if (links.length < fewestHeadingsListed) return '';
  return `<nav class="outline" aria-label="On this page"><h2>On this page</h2><ul>${links.join('')}</ul></nav>`;
}

export function layOut(path: string, article: Article, contents: readonly Chapter[]): string {
  const title =
    path === homePage ? 'econblocks' : `${article.headings[0]?.text ?? path} · econblocks`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<title>${escapeHtml(title)}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${addressFrom(path, stylesheetPlace)}">
</head>
<body>
<header><a href="${addressFrom(path, placeOf(homePage))}">econblocks</a><a class="to-contents" href="#site:contents">Contents</a></header>
<main>
${article.html}</main>
<nav class="contents" id="site:contents" aria-label="Contents">
${contentsList(path, contents)}
</nav>
${outline(article)}
</body>
</html>
`;
}
