import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { homePage, pagesIn } from '../pages.js';
import { addressFrom, isImage, placeOf } from './addresses.js';
import { contentsOf } from './contents.js';
import { layOut, stylesheetPlace } from './layout.js';
import { render } from './render.js';

/** By name: the Markdown that takes the place of `<!-- generated: NAME -->`. */
export type Generators = Readonly<Record<string, () => string>>;

export interface Site {
  readonly files: ReadonlyMap<string, string | Buffer>;
  /** Dead links and the like. A site with any is not fit to publish. */
  readonly faults: readonly string[];
}

/** A folder is shown as a list, and a file that is not Markdown as code. */
function markdownOf(folder: string, path: string, generators: Generators): string {
  const file = join(folder, path);
  if (statSync(file).isDirectory()) {
    const items = readdirSync(file).map((name) => `- [${name}](${posix.basename(path)}/${name})`);
    return `# \`${path}\`\n\n${items.join('\n')}`;
  }
  const text = readFileSync(file, 'utf8');
  if (!path.endsWith('.md')) {
    return `# \`${path}\`\n\n~~~~~~${posix.extname(path).slice(1)}\n${text.trimEnd()}\n~~~~~~`;
  }
  return text.replace(/^<!-- generated: (.*) -->$/gm, (_, name: string) => {
    if (!Object.hasOwn(generators, name)) throw new Error(`${path}: nothing generates "${name}".`);
    return generators[name]();
  });
}

/** The manual's pages, and every file of the repository that they lead to. */
export function siteOf(folder: string, generators: Generators): Site {
  const contents = contentsOf(readFileSync(join(folder, homePage), 'utf8'));
  const listed = [homePage, ...contents.flatMap(({ pages }) => pages.map(({ path }) => path))];
  const paths = new Set(pagesIn(folder));
  const faults = [...paths]
    .filter((path) => !listed.includes(path))
    .map((path) => `${path}: no row under "Docs" in ${homePage} starts with a link to this page.`);
  const files = new Map<string, string | Buffer>([
    [stylesheetPlace, readFileSync(new URL(stylesheetPlace, import.meta.url))],
  ]);
  const anchors = new Set<string>();
  const linksToAnchors: { from: string; to: string }[] = [];

  function relink(from: string, address: string, isShown: boolean): string {
    if (/^([a-z]+:|\/\/)/i.test(address)) {
      if (isShown) faults.push(`${from}: the image ${address} would come from the network.`);
      return address;
    }
    const [file, anchor] = decodeURI(address).split('#');
    const to = file ? posix.join(posix.dirname(from), file).replace(/\/$/, '') : from;
    if (to.startsWith('..') || !existsSync(join(folder, to))) {
      faults.push(`${from}: the link to ${address} leads to no file of the repository.`);
      return address;
    }
    paths.add(to);
    if (anchor) linksToAnchors.push({ from, to: `${to}#${anchor}` });
    return `${addressFrom(from, placeOf(to))}${anchor ? `#${anchor}` : ''}`;
  }

  // The loop also visits the paths that `relink` adds on the way.
  for (const path of paths) {
    if (isImage(path)) {
      files.set(placeOf(path), readFileSync(join(folder, path)));
      continue;
    }
    const article = render(markdownOf(folder, path, generators), (address, isShown) =>
      relink(path, address, isShown),
    );
    for (const { id } of article.headings) anchors.add(`${path}#${id}`);
    files.set(placeOf(path), layOut(path, article, contents));
  }
  for (const { from, to } of linksToAnchors) {
    if (!anchors.has(to)) faults.push(`${from}: the link to ${to} leads to no heading.`);
  }
  return { files, faults };
}
