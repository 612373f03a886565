// Seeded inputs, each made once.
import { execFileSync } from 'node:child_process';
import { appendFileSync, existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { isJsonFile } from '../../src/suite/parse.ts';
import { PYTHON } from './peers.ts';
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

/** Floats of six magnitudes. Each of the actual file's is off by enough to show in seven digits, and by under 1e-5. */
function results(isActual: boolean): () => number {
  const [value, noise] = [randomNumbers(1), randomNumbers(2)];
  return () => (2 * value() - 1) * 10 ** Math.floor(6 * value() - 2) * (isActual ? 1 + 2e-6 * (1 + noise()) : 1);
}

/** As C's `%13.6E`, after a space. */
const fixedWidth = (value: number) =>
  value
    .toExponential(6)
    .replace(/e(.)/, 'E$10')
    .replace(/0(\d\d)$/, '$1')
    .padStart(14);

export function numbersPair(cache: string, mb: number): Promise<Pair> {
  return cachedPair(cache, `numbers-${mb}`, 'txt', (file, isActual) => {
    const next = results(isActual);
    writeLines(file, (mb * MB) / 85, () => Array.from({ length: 6 }, () => fixedWidth(next())).join(''));
  });
}

export function jsonPair(cache: string, mb: number): Promise<Pair> {
  const count = Math.round((mb * MB) / 143);
  return cachedPair(cache, `json-${mb}`, 'json', (file, isActual) => {
    const next = results(isActual);
    const number = () => Number(next().toPrecision(10));
    appendFileSync(file, '{"solver": "bench", "nodes": [\n');
    writeLines(file, count, (id) => {
      const node = {
        id,
        kind: 'node',
        position: [number(), number(), number()],
        stress: { xx: number(), yy: number() },
      };
      return JSON.stringify({ ...node, valid: true }) + (id < count - 1 ? ',' : '');
    });
    appendFileSync(file, ']}\n');
  });
}

export function xmlPair(cache: string, mb: number): Promise<Pair> {
  return cachedPair(cache, `xml-${mb}`, 'xml', (file, isActual) => {
    const next = results(isActual);
    const number = () => next().toExponential(11);
    appendFileSync(file, '<?xml version="1.0" encoding="UTF-8"?>\n<results>\n');
    writeLines(
      file,
      Math.round((mb * 400_000) / 34),
      (id) => `<node id="${id}" x="${number()}" y="${number()}">${number()}</node>`,
    );
    appendFileSync(file, '</results>\n');
  });
}

/** A grid of hexahedra with a vector and a scalar at each point, written by meshio. */
const WRITE_VTU = `import sys, meshio, numpy as np
n, is_actual = int(sys.argv[2]), sys.argv[3] == 'true'
ids = np.arange(n ** 3).reshape(n, n, n)
points = np.stack(np.unravel_index(ids.ravel(), ids.shape), axis=1) / n
corners = [(0, 0, 0), (1, 0, 0), (1, 1, 0), (0, 1, 0), (0, 0, 1), (1, 0, 1), (1, 1, 1), (0, 1, 1)]
cells = np.stack([ids[i:n - 1 + i, j:n - 1 + j, k:n - 1 + k].ravel() for i, j, k in corners], axis=1)
values = np.random.default_rng(1).random((n ** 3, 4)) * (1 + 1e-7 * is_actual)
data = {'velocity': values[:, :3], 'pressure': values[:, 3]}
meshio.write(sys.argv[1], meshio.Mesh(points, [('hexahedron', cells)], data), compression='zlib')`;

export function vtuPair(cache: string, pointsAlongEdge: number): Promise<Pair> {
  return cachedPair(cache, `vtu-${pointsAlongEdge}`, 'vtu', (file, isActual) => {
    execFileSync(PYTHON, ['-c', WRITE_VTU, file, String(pointsAlongEdge), String(isActual)]);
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
