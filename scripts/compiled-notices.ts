// Code that is compiled into h5wasm, h5wasm-plugins and node-pty, whose packages carry no notice of it. The files in
// notices/compiled/ are its owners' own. When a package is updated, hold this against its build files.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';

const H5WASM = 'h5wasm';
const filters = (...names: string[]): string[] => names.map((name) => `libH5Z${name}.so`);
const BLOSC = filters('blosc', 'blosc2');

interface Part {
  readonly name: string;
  readonly within: readonly string[];
  readonly notices: readonly string[];
  /** A line of its source that the notices lack, or that they ask for. */
  readonly credit?: string;
}

const PARTS: readonly Part[] = [
  { name: 'The Emscripten runtime', within: [H5WASM], notices: ['emscripten'] },
  { name: 'node-addon-api', within: ['@lydell/node-pty'], notices: ['node-addon-api'] },
  { name: 'musl', within: [H5WASM], notices: ['musl'] },
  { name: "LLVM's libraries", within: [H5WASM], notices: ['libcxx', 'libcxxabi', 'compiler-rt'] },
  { name: 'libaec', within: [H5WASM], notices: ['libaec'] },
  { name: 'zlib', within: [H5WASM, ...BLOSC], notices: ['zlib'] },
  {
    name: 'BitGroom and BitRound',
    within: filters('bitgroom', 'bitround'),
    notices: ['ccr'],
    credit: 'Copyright (C) 2020--present Charlie Zender\nCopyright (C) 2021--present Charlie Zender',
  },
  { name: 'PyTables', within: [...BLOSC, ...filters('bz2', 'jpeg', 'lzf', 'zstd')], notices: ['pytables'] },
  { name: 'h5py', within: filters('bshuf', 'lz4', 'lzf'), notices: ['h5py'] },
  { name: "Dectris's LZ4 filter", within: filters('lz4'), notices: ['lz4-filter'] },
  { name: 'The Zstandard filter', within: filters('zstd'), notices: ['zstd-filter'] },
  { name: 'H5Z-ZFP', within: filters('zfp'), notices: ['h5z-zfp'] },
  { name: 'bitshuffle', within: [...filters('bshuf'), ...BLOSC], notices: ['bitshuffle'] },
  { name: 'bzip2', within: filters('bz2'), notices: ['bzip2'] },
  { name: 'c-blosc', within: filters('blosc'), notices: ['c-blosc'] },
  { name: 'c-blosc2', within: filters('blosc2'), notices: ['c-blosc2'] },
  { name: 'FastLZ', within: BLOSC, notices: ['fastlz'] },
  {
    name: 'libjpeg',
    within: filters('jpeg'),
    notices: ['libjpeg'],
    credit: 'This software is based in part on the work of the Independent JPEG Group.',
  },
  { name: 'liblzf', within: filters('lzf'), notices: ['liblzf'] },
  { name: 'lz4', within: [...filters('lz4', 'bshuf'), ...BLOSC], notices: ['lz4'] },
  { name: 'zfp', within: filters('zfp'), notices: ['zfp', 'zfp-notice'] },
  { name: 'zstd', within: [...filters('zstd', 'bshuf'), ...BLOSC], notices: ['zstd'] },
];

const noticeText = (name: string): string =>
  readFileSync(new URL(`notices/compiled/${name}.txt`, import.meta.url), 'utf8').trimEnd();

/** Throws if one of the bundled files is a filter with no notice. */
export function compiledNotices(bundledFiles: readonly string[]): string[] {
  const covered = PARTS.flatMap(({ within }) => within);
  const bare = bundledFiles.find((file) => file.endsWith('.so') && !covered.includes(basename(file)));
  if (bare) throw new Error(`${bare} has no notice, so it cannot be bundled. Add it to scripts/compiled-notices.ts`);
  return PARTS.map(({ name, within, notices, credit }) =>
    [`${name}, in ${within.join(', ')}`, credit, ...notices.map(noticeText)].filter(Boolean).join('\n\n'),
  );
}
