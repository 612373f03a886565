// Libraries that are compiled into h5wasm and h5wasm-plugins, whose packages carry no notice of them.
// When either is updated, hold this against its CMakeLists.txt.
import { readFileSync } from 'node:fs';

const H5WASM = 'h5wasm';
const BLOSC = 'libH5Zblosc.so, libH5Zblosc2.so';
const BLOSC_HOLDERS = 'Francesc Alted and the Blosc Development Team';

const CODECS = [
  {
    name: 'H5Z-ZFP',
    licence: 'BSD',
    holders: 'Lawrence Livermore National Security, LLC',
    home: 'https://github.com/LLNL/H5Z-ZFP',
    within: 'libH5Zzfp.so',
  },
  {
    name: 'bitshuffle',
    licence: 'MIT',
    holders: 'Kiyoshi Masui',
    home: 'https://github.com/kiyo-masui/bitshuffle',
    within: `libH5Zbshuf.so, ${BLOSC}`,
  },
  {
    name: 'bzip2',
    licence: 'bzip2-1.0.6',
    holders: 'Julian R Seward',
    home: 'https://sourceware.org/bzip2/',
    within: 'libH5Zbz2.so',
  },
  {
    name: 'c-blosc',
    licence: 'BSD-3-Clause',
    holders: BLOSC_HOLDERS,
    home: 'https://github.com/Blosc/c-blosc',
    within: 'libH5Zblosc.so',
  },
  {
    name: 'c-blosc2',
    licence: 'BSD-3-Clause',
    holders: BLOSC_HOLDERS,
    home: 'https://github.com/Blosc/c-blosc2',
    within: 'libH5Zblosc2.so',
  },
  {
    name: 'libaec',
    licence: 'BSD-2-Clause',
    holders: 'Mathis Rosenhauer, Moritz Hanke, Joerg Behrens and Luis Kornblueh',
    home: 'https://gitlab.dkrz.de/k202009/libaec',
    within: H5WASM,
  },
  {
    name: 'libjpeg',
    licence: 'IJG',
    holders: 'Thomas G. Lane and Guido Vollbeding',
    home: 'https://www.ijg.org/',
    within: 'libH5Zjpeg.so',
  },
  {
    name: 'liblzf',
    licence: 'BSD-2-Clause',
    holders: 'Marc Alexander Lehmann',
    home: 'http://software.schmorp.de/pkg/liblzf.html',
    within: 'libH5Zlzf.so',
  },
  {
    name: 'lz4',
    licence: 'BSD-2-Clause',
    holders: 'Yann Collet',
    home: 'https://github.com/lz4/lz4',
    within: `libH5Zlz4.so, libH5Zbshuf.so, ${BLOSC}`,
  },
  {
    name: 'zfp',
    licence: 'BSD-3-Clause',
    holders: 'Lawrence Livermore National Security, LLC',
    home: 'https://zfp.llnl.gov',
    within: 'libH5Zzfp.so',
  },
  {
    name: 'zlib',
    licence: 'Zlib',
    holders: 'Jean-loup Gailly and Mark Adler',
    home: 'https://zlib.net/',
    within: H5WASM,
  },
  {
    name: 'zstd',
    licence: 'BSD-3-Clause',
    holders: 'Meta Platforms, Inc. and affiliates',
    home: 'https://github.com/facebook/zstd',
    within: `libH5Zzstd.so, libH5Zbshuf.so, ${BLOSC}`,
  },
];

export function codecNotices(): string {
  return [
    'Compression libraries compiled into h5wasm and h5wasm-plugins. The BSD and MIT terms, which must accompany a binary, follow the list; the others are at the home pages.',
    ...CODECS.map(
      ({ name, licence, holders, home, within }) => `${name} (${licence})\nCopyright ${holders}\n${home}\nIn ${within}`,
    ),
    // Its licence asks for these words.
    'This software is based in part on the work of the Independent JPEG Group.',
    readFileSync(new URL('codec-terms.txt', import.meta.url), 'utf8').trim(),
  ].join('\n\n');
}
