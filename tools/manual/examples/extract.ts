import { tokensOf } from '../pages.js';

/** CONTRIBUTING.md says what each does. */
const markerNames = [
  'not run',
  'file',
  'replaces',
  'fills',
  'study',
  'part of',
  'before',
  'run',
] as const;

export type Markers = Partial<Record<(typeof markerNames)[number], string>>;

/** A block of code, with the comments that stand right before it. */
export interface Example {
  readonly line: number;
  readonly language: string;
  readonly text: string;
  readonly markers: Markers;
}

function markersIn(html: string, line: number): Markers {
  const comments = [...html.matchAll(/<!--\s*([^]*?)\s*-->/g)];
  return Object.fromEntries(
    comments.map(([, comment]) => {
      const name = markerNames.find((one) => comment.startsWith(`${one}: `));
      if (name) return [name, comment.slice(name.length + 2)];
      throw new Error(
        `Line ${line}: "${comment}" is not "NAME: value", with one of ${markerNames.join(', ')}.`,
      );
    }),
  );
}

export function examplesIn(markdown: string): Example[] {
  const examples: Example[] = [];
  let before = '';
  for (const { type, content, info, map } of tokensOf(markdown)) {
    if (type === 'fence' || type === 'code_block') {
      const line = (map?.[0] ?? 0) + 1;
      examples.push({
        line,
        language: info.trim(),
        text: content,
        markers: markersIn(before, line),
      });
    }
    before = type === 'html_block' ? before + content : '';
  }
  return examples;
}

/** What a page sets as code in its sentences and tables. */
export const codeSpansIn = (markdown: string): string[] =>
  tokensOf(markdown)
    .flatMap(({ children }) => children ?? [])
    .filter(({ type }) => type === 'code_inline')
    .map(({ content }) => content);
