import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { inputError, isFailure } from '@econblocks/core';
import type { Estimates } from '@econblocks/estimation';
import { readText } from '@econblocks/sam/node';
import { readEstimates } from '@econblocks/study/node';
import { stringify } from 'yaml';

const extension = /\.(ya?ml|json)$/i;
export const pageTitle = 'Estimates';

export const pageBeside = (out: string): string => `${out.replace(extension, '')}.html`;

function checkReplaceable(file: string, isOurs: () => unknown): void {
  try {
    if (!existsSync(file) || isOurs()) return;
  } catch (error) {
    if (!isFailure(error)) throw error;
  }
  throw inputError(
    `${file}: this exists, and is not from an earlier estimation.`,
    'Nothing was written. Give --out another name.',
  );
}

/** Only what an earlier estimation wrote may be replaced. */
export function checkOut(out: string): void {
  if (!/[^/\\]$/.test(out))
    throw inputError(`--out: "${out}" is not the name of a file.`, 'Try estimates.yaml.');
  const page = pageBeside(out);
  checkReplaceable(out, () => readEstimates(out));
  checkReplaceable(page, () => readText(page).includes(`<title>${pageTitle}</title>`));
}

/** Writes both files in full before either takes its place. */
export function writeEstimates(out: string, estimates: Estimates, page: string): void {
  const text = /\.json$/i.test(out)
    ? `${JSON.stringify(estimates, null, 2)}\n`
    : stringify(estimates, { lineWidth: 0 });
  let staging: string | undefined;
  try {
    mkdirSync(dirname(out), { recursive: true });
    staging = mkdtempSync(join(dirname(out), '.econblocks-staging-'));
    writeFileSync(join(staging, 'page'), page);
    writeFileSync(join(staging, 'estimates'), text);
    renameSync(join(staging, 'page'), pageBeside(out));
    renameSync(join(staging, 'estimates'), out);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw inputError(
      `${out}: cannot write here (${code}).`,
      'Check the folder and its permissions.',
    );
  } finally {
    if (staging) rmSync(staging, { recursive: true, force: true });
  }
}
