import type { Example } from './extract.js';

/** Tests contact no other machine. */
const needsNetwork = /\bnpm (?!test\b|pack\b)|\bnpx |\bdata fetch\b|--queue\b|:\/\//;

/** The shell's lines that the tests run for an example. */
export function commandsOf({ language, text, markers }: Example): string {
  const isShown = language === 'sh' && !markers['not run'];
  return [markers.before ?? '', isShown ? text : '', markers.run ?? ''].join('\n').trim();
}

export const isStudy = ({ language, markers }: Example): boolean =>
  language === 'yaml' && !(markers.file ?? markers.fills ?? markers.replaces ?? markers['not run']);

export const isOutput = ({ language, markers }: Example): boolean =>
  language === 'text' && !(markers['part of'] ?? markers['not run']);

function isUsed(example: Example, page: readonly Example[]): boolean {
  const { file, fills, replaces } = example.markers;
  if (replaces) return page.slice(page.indexOf(example)).some((later) => commandsOf(later) !== '');
  const name = file ?? fills;
  if (name === undefined) return false;
  return page.some((other) => {
    const isFollowed = other !== example && !other.markers['not run'];
    return commandsOf(other).includes(name) || (isFollowed && other.text.includes(name));
  });
}

function gapOf(example: Example, page: readonly Example[]): string | undefined {
  const { markers } = example;
  if (needsNetwork.test(commandsOf(example))) return 'may reach the network';
  const isCovered =
    commandsOf(example) !== '' ||
    isStudy(example) ||
    isOutput(example) ||
    isUsed(example, page) ||
    (markers['part of'] ?? markers['not run']);
  return isCovered ? undefined : 'is neither run nor checked';
}

/** A sentence for each example that the tests cannot answer for, and that does not say why. */
export const gapsIn = (page: readonly Example[]): string[] =>
  page.flatMap((example) => {
    const gap = gapOf(example, page);
    return gap ? `Line ${example.line} ${gap}. Give it a marker: see CONTRIBUTING.md.` : [];
  });
