import { inputError, validate, within } from '@econblocks/core';
import { parseDocument } from 'yaml';
import type { z } from 'zod';
import { readText } from './read-text.js';

export function readYaml<Schema extends z.ZodType>(file: string, schema: Schema): z.output<Schema> {
  const document = parseDocument(readText(file).replace(/\r\n?/g, '\n'));
  return within(file, () => {
    const [problem] = document.errors;
    if (problem) {
      throw inputError(
        'this is not valid YAML.',
        problem.message.split('\n')[0].replace(/:$/, '.'),
      );
    }
    return validate(schema, document.toJS());
  });
}
