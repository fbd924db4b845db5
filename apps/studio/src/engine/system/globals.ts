Object.assign(globalThis, { Buffer: { allocUnsafe: (size: number) => new Uint8Array(size) } });
