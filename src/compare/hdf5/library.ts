// One silent instance of the HDF5 library, replaced after any failure.
import { realpathSync } from 'node:fs';
import { dirname } from 'node:path';
import start from '../../../node_modules/h5wasm/dist/node/hdf5_util.js';
import { bundleFile } from '../../bundle-file.ts';
import { messageOf } from '../../errors.ts';
import { formatBytes } from '../../text/format.ts';
import type { Binding } from './binding.ts';
import { withPluginImports } from './plugin-imports.ts';

const STDERR = 2;

/** The library prints a stack of causes, the most general first. */
function causeIn(printed: string): string | undefined {
  const causes = [...printed.matchAll(/^ +#\d+: .*? in \w+\(\): (.*)$/gm)].flatMap(([, cause]) => cause ?? []);
  return causes.find((cause) => /required filter|truncated file/.test(cause)) ?? causes.at(-1);
}

export class Library {
  /** Files that the library will ask for, and the ones to give it instead. */
  readonly redirects = new Map<string, string>();
  readonly #binding: Binding;
  #printed = '';
  #bytes: Buffer<ArrayBuffer> = Buffer.alloc(0);
  #view = new DataView(new ArrayBuffer(0));

  constructor(binding: Binding) {
    this.#binding = binding;
    const { FS } = binding;
    const { open, fstat } = FS;
    FS.write = (_stream, heap, offset, length) => {
      this.#printed += Buffer.from(heap.buffer, offset, length).toString();
      return length;
    };
    FS.open = (path, flags, mode) => open(this.redirects.get(path) ?? path, flags, mode);
    // The library takes files with one inode number for one file, and Node rounds the large numbers of Windows.
    const inodes = new Map<string, number>();
    FS.fstat = (fd) => {
      const stream = FS.streams[fd];
      if (!stream || fd <= STDERR) return fstat(fd);
      const path = realpathSync(stream.path);
      if (!inodes.has(path)) inodes.set(path, inodes.size + 1);
      return Object.assign(fstat(fd), { ino: inodes.get(path) });
    };
    // Plugins of the machine are native code, which cannot be loaded.
    for (const _ of binding.get_plugin_search_paths()) binding.remove_plugin_search_path(0);
    binding.insert_plugin_search_path(dirname(bundleFile('libH5Zlzf.so')), 0);
  }

  /** The library's memory. It may move in any call. */
  get bytes(): Buffer<ArrayBuffer> {
    if (this.#bytes.length === 0) this.#bytes = Buffer.from(this.#binding.HEAPU8.buffer);
    return this.#bytes;
  }

  get view(): DataView {
    if (this.#view.buffer !== this.bytes.buffer) this.#view = new DataView(this.bytes.buffer);
    return this.#view;
  }

  /** The binding ignores most failures, so a complaint from the library is one, unless `succeeded` says otherwise. */
  call<T>(action: (binding: Binding) => T, succeeded: (result: T) => boolean = () => this.#printed === ''): T {
    this.#printed = '';
    let result: T;
    try {
      result = action(this.#binding);
    } catch (error) {
      throw new Error(causeIn(this.#printed) ?? `the HDF5 library crashed (${messageOf(error)})`);
    }
    if (!succeeded(result)) throw new Error(causeIn(this.#printed) ?? 'the HDF5 library gave no reason');
    return result;
  }

  allocate(bytes: number): number {
    const pointer = bytes < 2 ** 31 ? this.#binding._malloc(Math.max(bytes, 1)) : 0;
    if (pointer === 0) throw new Error(`${formatBytes(bytes)} at once do not fit the HDF5 library's memory`);
    return pointer;
  }

  free(pointer: number): void {
    this.#binding._free(pointer);
  }

  /** Closes the files without running any more of the library's code. */
  abandon(): void {
    const { FS } = this.#binding;
    for (const stream of FS.streams) if (stream && stream.fd > STDERR) FS.close(stream);
  }
}

let idle: Library | undefined;

export async function withLibrary(use: (library: Library) => void): Promise<void> {
  const silent = () => {};
  const library =
    idle ?? new Library(await withPluginImports(() => start({ noInitialRun: true, print: silent, printErr: silent })));
  idle = undefined;
  const { exitCode } = process;
  try {
    use(library);
    idle = library;
  } catch (error) {
    // A filter may call exit().
    process.exitCode = exitCode;
    library.abandon();
    throw error;
  }
}
