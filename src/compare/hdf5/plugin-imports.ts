// The filter plugins call a few C functions that h5wasm does not export. These stand in for them.
import { inflateSync } from 'node:zlib';

interface Exports {
  readonly memory: { readonly buffer: ArrayBuffer };
  malloc(bytes: number): number;
}

declare const WebAssembly: {
  instantiate(binary: unknown, imports?: { env?: object }): Promise<{ instance: { exports: Exports } }>;
};

const [Z_OK, Z_DATA_ERROR] = [0, -3];

function standIns({ memory, malloc }: Exports): object {
  const bytes = (at: number, length: number) => Buffer.from(memory.buffer, at, length);
  let errno: number | undefined;
  return {
    __errno_location: () => {
      errno ??= malloc(4);
      return errno;
    },
    memcmp: (a: number, b: number, length: number) => bytes(a, length).compare(bytes(b, length)),
    ldexp: (value: number, power: number) => value * 2 ** Math.ceil(power / 2) * 2 ** Math.floor(power / 2),
    uncompress: (to: number, lengthAt: number, from: number, fromLength: number) => {
      const length = bytes(lengthAt, 4);
      try {
        const plain = inflateSync(bytes(from, fromLength), { maxOutputLength: length.readUInt32LE() });
        length.writeUInt32LE(plain.copy(bytes(to, plain.length)));
        return Z_OK;
      } catch {
        return Z_DATA_ERROR;
      }
    },
  };
}

let turn: Promise<unknown> = Promise.resolve();

/** Plugins look for functions in the library's table of imports, which shows only while `start` instantiates it. */
export function withPluginImports<T>(start: () => Promise<T>): Promise<T> {
  const started = turn.then(() => {
    const { instantiate } = WebAssembly;
    WebAssembly.instantiate = async (binary, imports) => {
      const result = await instantiate(binary, imports);
      if (imports?.env && 'throw_error' in imports.env) Object.assign(imports.env, standIns(result.instance.exports));
      return result;
    };
    return start().finally(() => {
      WebAssembly.instantiate = instantiate;
    });
  });
  turn = started.catch(() => {});
  return started;
}
