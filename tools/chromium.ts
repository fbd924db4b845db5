import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser } from 'playwright-core';

/** `CHROMIUM`, or else the first Chromium on the PATH. Nothing is downloaded. */
export const chromiumPath: string | undefined =
  process.env.CHROMIUM ??
  ['chromium', 'chromium-browser']
    .flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((bin) => join(bin, name)))
    .find((path) => existsSync(path));

export function launchChromium(): Promise<Browser> {
  if (chromiumPath === undefined) {
    throw new Error('There is no chromium on the PATH. Install it, or set CHROMIUM to its file.');
  }
  return chromium.launch({
    executablePath: chromiumPath,
    args: ['--disable-gpu', '--disable-quic', '--disable-background-networking'],
  });
}
