// h5wasm holds its WebAssembly in a string of 4 MB, which takes longer to parse than the library takes to start.
import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import type { Plugin } from 'esbuild';

const WASM_FILE = 'hdf5.wasm';
const [BEFORE, AFTER] = ['function findWasmBinary(){return ', '}function getBinarySync('];

/** Moves the WebAssembly to a file of its own, which it adds to `files`. */
export function separateHdf5Wasm(files: Map<string, Buffer>): Plugin {
  return {
    name: 'separate-hdf5-wasm',
    setup(bundler) {
      bundler.onLoad({ filter: /h5wasm[\\/]dist[\\/]node[\\/]hdf5_util\.js$/ }, ({ path }) => {
        const source = readFileSync(path, 'utf8');
        const [start, end] = [source.indexOf(BEFORE), source.lastIndexOf(AFTER)];
        if (start < 0 || end < start) throw new Error(`${path} no longer embeds its WebAssembly in findWasmBinary`);
        const binaryDecode = (text: string) => files.set(WASM_FILE, Buffer.from(text, 'latin1'));
        runInNewContext(source.slice(start + BEFORE.length, end), { binaryDecode });
        const read = `readWasmFile(new URL('./${WASM_FILE}', import.meta.url))`;
        const rest = source.slice(0, start + BEFORE.length) + read + source.slice(end);
        return { contents: `import { readFileSync as readWasmFile } from 'node:fs';\n${rest}` };
      });
    },
  };
}
