import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { launchWithExeca } from '../../src/process/execa-launcher.ts';
import { OomKills } from '../../src/process/usage-oom.ts';
import { UsageObserver } from '../../src/run/usage.ts';
import { withUsage } from '../../src/run/usage-warnings.ts';
import { sandbox } from '../support/sandbox.ts';

test.each([
  ['memory far above the declared', { min_memory_mb: 500 }, { peak_memory_mb: 1234 }, 4, 'min_memory_mb: 1400'],
  ['memory a little above', { min_memory_mb: 1000 }, { peak_memory_mb: 1234 }, 4, undefined],
  ['many times a tiny amount', { min_memory_mb: 5 }, { peak_memory_mb: 50 }, 4, undefined],
  ['much memory, none declared', {}, { peak_memory_mb: 3000 }, 4, 'min_memory_mb: 3400'],
  ['some memory, none declared', {}, { peak_memory_mb: 1500 }, 4, undefined],
  ['four cores in a parallel run', {}, { cpu_seconds: 39 }, 4, 'cpu_cores: 4'],
  ['four cores in a serial run', {}, { cpu_seconds: 39 }, 1, undefined],
  ['twice the declared cores', { cpu_cores: 2 }, { cpu_seconds: 39 }, 1, 'cpu_cores: 4'],
  ['helper threads', {}, { cpu_seconds: 140, duration: 100 }, 4, undefined],
  ['a burst at the start', {}, { cpu_seconds: 5, duration: 1.5 }, 4, undefined],
  ['everything, but alone', { exclusive: true }, { cpu_seconds: 39, peak_memory_mb: 7000 }, 4, undefined],
])('the hint for %s', (_, resources, used, workers, hint) => {
  const attempts = [{ duration: 10, cpu_seconds: 1, peak_memory_mb: 1, ...used }];
  const spec = { value: { resources }, at: () => ({ file: 'a.yaml', line: 3 }) };
  const { warnings } = withUsage({ attempts, warnings: [] }, { spec }, { workers, cores: 4, memoryMb: 8000 });
  expect(warnings.map(({ message }) => /Write `(.*?)`/.exec(message)[1])).toEqual(hint ? [hint] : []);
});

describe.skipIf(process.platform === 'win32')('a lack of memory', () => {
  const cgroup = {
    '/proc/self/cgroup': '0::/job\n',
    '/proc/self/mountinfo': '2 1 0:2 / /cg rw - cgroup2 cgroup2 rw\n',
    '/cg/job/memory.events': 'oom 9\noom_kill 2\n',
  };
  const KILL = 'kill -9 $$';

  test.each([
    ['is told by the cgroup', KILL, cgroup, '/cg/job/memory.events', undefined, true],
    ['is told by vmstat, through a shell', 'exit 137', {}, '/proc/vmstat', undefined, true],
    ['is not assumed when the count stands', KILL, {}, '/other', undefined, false],
    ['is not ours in another cgroup', KILL, cgroup, '/proc/vmstat', undefined, false],
    ['does not explain another exit', 'exit 1', {}, '/proc/vmstat', undefined, false],
    [
      'does not explain our own signal',
      'exec sleep 9',
      {},
      '/proc/vmstat',
      (started) => started.signal('SIGKILL'),
      false,
    ],
    ['does not explain our own stop', 'trap "" TERM; sleep 9', {}, '/proc/vmstat', (started) => started.stop(0), false],
  ])('%s', async (_, script, given, rising, act, isTold) => {
    const files = { '/proc/vmstat': 'oom_kill 2\n', ...given };
    const watch = new UsageObserver(new OomKills((path) => files[path]));
    files[rising] = 'oom_kill 3\n';
    const cwd = sandbox();
    const log = join(cwd, 'log');
    const started = await watch.around(launchWithExeca)({
      ...{ program: '/bin/sh', args: ['-c', script], cwd, env: { PATH: process.env.PATH } },
      ...{ stdin: { kind: 'none' }, stdoutFile: log, stderrFile: log },
    });
    await act?.(started);
    await started.exited;
    await started.stop();
    const faults = [{ findings: [{ message: 'died' }] }];
    watch.close(0.1, { faults });
    expect(faults[0].findings[0].message).toMatch(isTold ? /^killed for lack of memory.*\ndied$/ : /^died$/);
  });
});
