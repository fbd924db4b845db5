import { countOf } from './format.js';
import { markup, type Content, type Markup } from './markup.js';
import { stylesheet } from './stylesheet.js';
import type { Report } from './types.js';

/** One HTML document that needs no script, no network and no other file. */
export function htmlDocument(
  { title, facts, warnings }: Pick<Report, 'title' | 'facts' | 'warnings'>,
  main: Content,
  navigation: Content = false,
): string {
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title>
${stylesheet}
</head>
<body>
<header>
<h1>${title}</h1>
${warnings.length > 0 && warningBox(warnings)}
<dl>${facts.map(({ label, text }) => markup`<dt>${label}</dt><dd>${text}</dd>`)}</dl>
${navigation}
</header>
<main>
${main}
</main>
</body>
</html>
`.html;
}

function warningBox(warnings: readonly string[]): Markup {
  return markup`<aside class="warnings"><h2>${countOf(warnings.length, 'warning')} to read before using these results</h2>
<ul>${warnings.map((warning) => markup`<li>${warning}</li>`)}</ul></aside>`;
}
