import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect } from 'vitest';
import { comparePaths } from '../../support/compare.ts';
import { needs } from '../../support/needs.ts';

export const PYTHON = '/usr/bin/python3';
export const withH5py = needs('python3-h5py', PYTHON, '-c', 'import h5py');

const WRITER = `
import json, os, sys, h5py, numpy as np
from h5py import h5a, h5d, h5p, h5s, h5t
for index, script in enumerate(json.load(sys.stdin)):
    for side in (0, 1):
        folder = os.path.join(sys.argv[1], str(index), str(side))
        os.makedirs(folder)
        os.chdir(folder)
        def create(**settings):
            global f
            if f: f.close()
            f = h5py.File('f.h5', 'w', **settings)
        f = None
        create()
        def typed(type, *elements):
            data = h5d.create(f.id, b'd', type, h5s.create_simple((len(elements),)))
            data.write(h5s.ALL, h5s.ALL, np.frombuffer(bytes.fromhex(''.join(elements)), 'V%d' % type.get_size()), type)
        pick = lambda *choices: choices[side]
        exec(script)
        if f: f.close()
`;

/**
 * Runs each Python script twice, with `f` open as the baseline and then as the actual file, each in its own folder.
 * `pick(x, y)` is x for the first and y for the second. Gives the paths of each pair.
 */
export function writePairs(folder, scripts) {
  execFileSync(PYTHON, ['-c', WRITER, folder], { input: JSON.stringify(scripts) });
  return scripts.map((_, index) => ['0', '1'].map((side) => join(folder, String(index), side, 'f.h5')));
}

/** The listed differences, one a line, or `same`; then the warnings. An error is `error:` and its message. */
export async function verdict([baseline, actual], options = {}) {
  try {
    const { identical, differences, warnings } = await comparePaths(baseline, actual, options);
    const lines = differences.map(({ position, expected, actual }) => `${position}: ${expected} -> ${actual}`);
    return [...(identical ? ['same'] : lines), ...warnings].join('\n');
  } catch (error) {
    return `error: ${error.message}`;
  }
}

/** A test for each row of [name, script, verdict, options], with one Python process for all. */
export function table(rows, test = withH5py) {
  const folder = mkdtempSync(join(tmpdir(), 'cli-test-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  let pairs: string[][] | undefined;
  for (const [index, [name, , wanted, options]] of rows.entries()) {
    test(name, async () => {
      pairs ??= writePairs(
        folder,
        rows.map(([, script]) => script),
      );
      const found = await verdict(pairs[index], options);
      if (wanted instanceof RegExp) expect(found).toMatch(wanted);
      else expect(found).toBe(wanted);
    });
  }
}
