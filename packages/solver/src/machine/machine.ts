import { binary } from './binary.js';
import type { Floats, Ints, Routines } from './routines.js';

// Browsers and Node both have these, but no set of types that the two share declares them.
declare const atob: (text: string) => string;
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: Routines };
};

function outOfMemory(): never {
  throw new RangeError(
    'The system needs more memory than the solver can have, which is 2 GB at most. Merge industries, regions or households.',
  );
}

function slotOutside(slot: number): never {
  throw new RangeError(`Slot ${slot} is outside the values.`);
}

function start(): Routines {
  const text = atob(binary);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = text.charCodeAt(at);
  const imports = { arena: { outOfMemory }, program: { slotOutside } };
  return new WebAssembly.Instance(new WebAssembly.Module(bytes), imports).exports;
}

let started: Routines | undefined;

/** The solver's loops, in WebAssembly. A thread has one copy, with one memory. */
export function machine(): Routines {
  return (started ??= start());
}

/** A view of the machine's memory holds only until something more is reserved there. */
export function floatsAt(address: Floats, count: number): Float64Array {
  return new Float64Array(machine().memory.buffer, address, count);
}

export function intsAt(address: Ints, count: number): Int32Array {
  return new Int32Array(machine().memory.buffer, address, count);
}

export function reserveFloats(count: number): Floats {
  return machine().reserve(BigInt(8 * count)) as Floats;
}

export function reserveInts(count: number): Ints {
  return machine().reserve(BigInt(4 * count)) as Ints;
}

export function putFloats(list: Float64Array): Floats {
  const address = reserveFloats(list.length);
  floatsAt(address, list.length).set(list);
  return address;
}

export function putInts(list: Int32Array | Uint8Array): Ints {
  const address = reserveInts(list.length);
  intsAt(address, list.length).set(list);
  return address;
}

/** Frees whatever the action reserves. It must not enter a workspace. */
export function borrowing<Result>(action: () => Result): Result {
  const top = machine().arenaTop();
  try {
    return action();
  } finally {
    machine().setArenaTop(top);
  }
}
