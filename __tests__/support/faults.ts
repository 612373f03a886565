import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readResults } from './cli.ts';

export const posixTest = test.skipIf(process.platform === 'win32');

export const STACK_TRACE = /^\s+at .*:\d+:\d+\)?$/m;

/** A run that hangs is killed, and so has no exit code. */
export const UNLESS_HUNG = { timeout: 90_000, killSignal: 'SIGKILL' } as const;

/** The results, once all three reports are seen to be whole. */
export function wholeReports(folder) {
  const read = (name) => readFileSync(join(folder, '.cli-test', name), 'utf8');
  expect(read('junit.xml')).toMatch(/(<\/testsuites>|\/>)\n$/);
  expect(read('report.html')).toMatch(/<\/html>\s*$/);
  return readResults(folder);
}

export function outcomes({ details }) {
  return Object.fromEntries(details.map(({ id, status, message }) => [id, `${status}: ${message}`]));
}
