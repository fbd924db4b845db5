import { inputError, isFailure } from '@econblocks/core';
import { readYamlText } from '@econblocks/sam/node';
import { isMap, isScalar, isSeq, LineCounter, parseDocument, type Node } from 'yaml';

/** A YAML or JSON file, which can say on what line a mistake lies. */
export interface SourceFile {
  readonly content: unknown;
  /** Runs `action`, and puts the file and line before an input error that starts with a key path. */
  locating<Result>(action: () => Result): Result;
}

function childOf(node: unknown, key: string): { node: unknown; start?: number } | undefined {
  if (isSeq(node)) {
    const item = node.items[Number(key)] as Node | undefined;
    return item && { node: item, start: item.range?.[0] };
  }
  if (!isMap(node)) return undefined;
  const pair = node.items.find((item) => isScalar(item.key) && String(item.key.value) === key);
  return pair && { node: pair.value, start: (pair.key as Node).range?.[0] };
}

export function readDocument(file: string): SourceFile {
  const lineCounter = new LineCounter();
  const document = parseDocument(readYamlText(file), { lineCounter });
  const [problem] = document.errors;
  if (problem) {
    const [cause, ...excerpt] = problem.message.trim().split(/\n+/);
    const remedy =
      problem.code === 'DUPLICATE_KEY'
        ? 'A key, such as a slot, takes one value. Remove one of the two.'
        : 'Check the indentation, brackets and quotes there.';
    throw inputError(`${file}: this is not valid YAML or JSON. ${cause}`, ...excerpt, remedy);
  }
  if (!isMap(document.contents)) {
    throw inputError(
      `${file}: this file holds no keys and values.`,
      'For an example: econblocks init',
    );
  }

  const lineOf = (message: string): string => {
    let node: unknown = document.contents;
    let start: number | undefined;
    for (const key of message.split('\n')[0].split(/\.|: /)) {
      const child = childOf(node, key);
      if (!child) break;
      ({ node, start } = child);
    }
    return start === undefined ? '' : `:${lineCounter.linePos(start).line}`;
  };
  try {
    return {
      content: document.toJS(),
      locating(action) {
        try {
          return action();
        } catch (error) {
          if (isFailure(error) && error.failure === 'input') {
            error.message = `${file}${lineOf(error.message)}: ${error.message}`;
          }
          throw error;
        }
      },
    };
  } catch (error) {
    throw inputError(`${file}: ${(error as Error).message}.`, 'Check its anchors and aliases.');
  }
}
