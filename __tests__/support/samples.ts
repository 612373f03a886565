import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { verdict } from '../compare/hdf5/h5py.ts';

/** The files that a Python script writes. It runs once, when the first is asked for. */
export function samples(script) {
  const folder = mkdtempSync(join(tmpdir(), 'cli-test-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  const path = (name) => {
    if (readdirSync(folder).length === 0)
      execFileSync('/usr/bin/python3', ['-W', 'ignore', '-c', script], { cwd: folder });
    return join(folder, name);
  };
  const judge = (baseline, actual, options = {}) => verdict([path(baseline), path(actual)], options);
  /** The verdicts on a file against each version of it that `change` makes, given every `step`th place in it. */
  const judgeChanged = async (name, change, { step = 1, ...options } = {}) => {
    const whole = readFileSync(path(name));
    const verdicts = [];
    for (let at = 0; at < whole.length; at += step) {
      writeFileSync(path(`changed-${name}`), change(Buffer.from(whole), at));
      verdicts.push(await judge(name, `changed-${name}`, options));
    }
    return verdicts;
  };
  return { path, judge, judgeChanged };
}

export const cut = (bytes, at) => bytes.subarray(0, at);
export const flip = (bytes, at) => bytes.fill(bytes[at] ^ 0x41, at, at + 1);
