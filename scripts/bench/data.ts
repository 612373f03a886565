// Seeded inputs, each made once.
import { appendFileSync, existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { isJsonFile } from '../../src/suite/parse.ts';
import { randomNumbers } from './workload.ts';

/** Raise it when a generator changes, so that no cache holds the old data. */
const DATA_VERSION = 1;
const MB = 1e6;
const CHUNK_VALUES = 125_000;

/** The baseline, then the actual file. */
export type Pair = readonly [string, string];

async function cached(cache: string, name: string, fill: (folder: string) => void | Promise<void>): Promise<string> {
  const folder = join(cache, `${name}-v${DATA_VERSION}`);
  if (existsSync(folder)) return folder;
  console.error(`Making ${folder}`);
  mkdirSync(cache, { recursive: true });
  const partial = mkdtempSync(`${folder}-partial-`);
  try {
    await fill(partial);
    renameSync(partial, folder);
  } finally {
    rmSync(partial, { recursive: true, force: true });
  }
  return folder;
}

async function cachedPair(
  cache: string,
  name: string,
  extension: string,
  write: (file: string, isActual: boolean) => void | Promise<void>,
): Promise<Pair> {
  const pairIn = (folder: string): Pair => [join(folder, `baseline.${extension}`), join(folder, `actual.${extension}`)];
  return pairIn(
    await cached(cache, name, async (folder) => {
      for (const [side, file] of pairIn(folder).entries()) await write(file, side === 1);
    }),
  );
}

/** Floats up to 1,000 of either sign. Each of the actual file's is off by up to 1e-7 of itself. */
function floats(isActual: boolean): () => number {
  const [value, noise] = [randomNumbers(1), randomNumbers(2)];
  return () => (2000 * value() - 1000) * (isActual ? 1 + 1e-7 * noise() : 1);
}

function writeLines(file: string, count: number, line: (index: number) => string): void {
  for (let index = 0; index < count; ) {
    let block = '';
    while (index < count && block.length < MB) block += `${line(index++)}\n`;
    appendFileSync(file, block);
  }
}

export function hdf5Pair(cache: string, mb: number, layout: 'contiguous' | 'gzip'): Promise<Pair> {
  return cachedPair(cache, `hdf5-${layout}-${mb}`, 'h5', async (path, isActual) => {
    const h5wasm = await import('h5wasm/node');
    await h5wasm.ready;
    const file = new h5wasm.File(path, 'w');
    const data = new Float64Array(Math.round((mb * MB) / 8)).map(floats(isActual));
    const storage = layout === 'gzip' ? { chunks: [CHUNK_VALUES], compression: 4 } : {};
    file.create_dataset({ name: 'values', data, ...storage });
    file.close();
  });
}

export function csvPair(cache: string, mb: number): Promise<Pair> {
  const columns = [...'abcdefghij'];
  const rowBytes = 16.5 * columns.length;
  return cachedPair(cache, `csv-${mb}`, 'csv', (file, isActual) => {
    const next = floats(isActual);
    writeLines(file, (mb * MB) / rowBytes, (row) =>
      (row === 0 ? columns : columns.map(() => next().toExponential(10))).join(),
    );
  });
}

export const CHANGED_LINE = 'the one line that differs';

export function textPair(cache: string, mb: number): Promise<Pair> {
  const lines = (mb * MB) / 50;
  return cachedPair(cache, `text-${mb}`, 'txt', (file, isActual) => {
    const random = randomNumbers(1);
    writeLines(file, lines, (index) => {
      const line = `step ${String(index).padStart(9)} has converged, residual ${random().toFixed(8)}`;
      return isActual && index === lines / 2 ? CHANGED_LINE : line;
    });
  });
}

/** The name's extension decides between JSON and YAML. */
export function caseFile(cache: string, name: string, cases: readonly object[]): string {
  mkdirSync(cache, { recursive: true });
  const [file, data] = [join(cache, name), { test_cases: cases }];
  writeFileSync(file, isJsonFile(name) ? JSON.stringify(data, undefined, 2) : stringify(data));
  return file;
}

const LIT_CONFIG = `import os, lit.formats
config.name = 'bench'
config.test_format = lit.formats.ShTest()
config.suffixes = ['.test']
config.test_exec_root = os.getcwd()
`;

export function litSuite(cache: string, commands: readonly string[]): Promise<string> {
  return cached(cache, `lit-${commands.length}`, (folder) => {
    writeFileSync(join(folder, 'lit.cfg'), LIT_CONFIG);
    for (const [index, command] of commands.entries())
      writeFileSync(join(folder, `${index}.test`), `RUN: ${command}\n`);
  });
}
