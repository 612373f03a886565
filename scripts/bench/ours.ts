// The work that dist/ is given, with the verdict that it must reach.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { z } from 'zod';
import type { Settings } from './benchmark.ts';
import { CHANGED_LINE, caseFile, type Pair } from './data.ts';
import type { Contender } from './measure.ts';

const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));
const COMPARE_FILES = fileURLToPath(new URL('../../dist/compare-files.js', import.meta.url));
const REPORTS = ['results.json', 'junit.xml', 'report.html'];
const statuses = z.object({ details: z.array(z.object({ status: z.string() })) });

export const IDENTICAL = { exitCode: 0, prints: /Files are identical\./ };
export const ONE_LINE_DIFFERS = { exitCode: 1, prints: new RegExp(CHANGED_LINE) };

export function comparing({ node }: Settings, pair: Pair, verdict = IDENTICAL): Contender {
  return { name: 'cli-test', command: [node, COMPARE_FILES, ...pair], ...verdict };
}

export function withinTolerance(settings: Settings, pair: Pair, ...flags: string[]): Contender {
  const { command, ...rest } = comparing(settings, pair);
  return { ...rest, command: [...command, '--rtol', '1e-5', '--atol', '0', ...flags] };
}

export function running(
  { node, cache }: Settings,
  name: string,
  cases: readonly object[],
  workers: number,
  status: 'passed' | 'failed' = 'passed',
): Contender {
  return {
    name: `cli-test -j ${workers}`,
    command: [node, CLI, 'run', caseFile(cache, name, cases), '-j', String(workers)],
    exitCode: status === 'passed' ? 0 : 1,
    prints: new RegExp(status),
    inspect(folder) {
      const output = join(folder, '.cli-test');
      const missing = REPORTS.find((report) => !existsSync(join(output, report)));
      if (missing) throw new Error(`${name}: ${missing} was not written`);
      const { details } = statuses.parse(JSON.parse(readFileSync(join(output, 'results.json'), 'utf8')));
      const count = details.filter((result) => result.status === status).length;
      if (count !== cases.length) throw new Error(`${name}: ${count} cases ${status}, not ${cases.length}`);
    },
  };
}

/** By its path, since lit has an `echo` of its own that starts no process. */
export function echoCases(count: number, sought = 'word') {
  return Array.from({ length: count }, (_, index) => ({
    name: `case ${index}`,
    command: '/bin/echo',
    args: [`word${index}`],
    expected: { return_code: 0, output_contains: [`${sought}${index}`] },
  }));
}

const LAST_LINE_CHECKS = {
  output_contains: { output_contains: 'END' },
  output_matches: { output_matches: 'END$' },
  last_line: { stdout: { last_line: 'END' } },
};

export function printing(settings: Settings, mb: number, check: keyof typeof LAST_LINE_CHECKS): Contender {
  const line = 'one of the many lines that come before the last one';
  const script = `yes ${line} | head -c ${mb * 1e6}; echo; echo END`;
  const cases = [{ name: 'prints', command: 'sh', args: ['-c', script], expected: LAST_LINE_CHECKS[check] }];
  return running(settings, `output-${mb}-${check}.yaml`, cases, 1);
}
