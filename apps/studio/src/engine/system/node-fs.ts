import { disk } from './disk.js';
import { resolve } from './node-path.js';

const open = new Map<number, { bytes: Uint8Array; position: number }>();
let descriptors = 0;

export function readdirSync(folder: string): string[] {
  const start = `${resolve(folder)}/`;
  const inside = [...disk.keys()].filter((path) => path.startsWith(start));
  return [...new Set(inside.map((path) => path.slice(start.length).split('/')[0]))];
}

export const existsSync = (path: string): boolean =>
  disk.has(resolve(path)) || readdirSync(path).length > 0;

export function openSync(file: string): number {
  const read = disk.get(resolve(file));
  if (!read) throw Object.assign(new Error(file), { code: existsSync(file) ? 'EISDIR' : 'ENOENT' });
  open.set(++descriptors, { bytes: read(), position: 0 });
  return descriptors;
}

export const fstatSync = (descriptor: number): { size: number } => ({
  size: open.get(descriptor)?.bytes.length ?? 0,
});

export function readSync(descriptor: number, into: Uint8Array, at: number, most: number): number {
  const file = open.get(descriptor);
  if (!file) return 0;
  const part = file.bytes.subarray(file.position, file.position + most);
  into.set(part, at);
  file.position += part.length;
  return part.length;
}

export function closeSync(descriptor: number): void {
  open.delete(descriptor);
}
