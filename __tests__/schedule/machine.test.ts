import { availableParallelism } from 'node:os';
import { expect, test } from 'vitest';
import { detectMachine } from '../../src/schedule/machine.ts';

const GIB = 2 ** 30;

function tree(memberships, mounts, files) {
  return {
    '/proc/self/cgroup': `${memberships.join('\n')}\n`,
    '/proc/self/mountinfo': ['1 0 8:1 / / rw - ext4 /dev/sda rw', ...mounts, ''].join('\n'),
    ...Object.fromEntries(Object.entries(files).map(([name, text]) => [`/cg/${name}`, `${text}\n`])),
  };
}

const v2 = (path, files) => tree([`0::${path}`], ['2 1 0:2 / /cg rw shared:9 - cgroup2 cgroup2 rw,nsdelegate'], files);
const v1 = (path, root, files) =>
  tree(
    ['5:cpuset:/other', `4:cpu,cpuacct:${path}`, `3:memory:${path}`, '0::/'],
    [
      `2 1 0:2 ${root} /cg/c\\040pu rw - cgroup cgroup rw,cpu,cpuacct`,
      `3 1 0:3 ${root} /cg/memory rw - cgroup cgroup rw,memory`,
      '4 1 0:4 / /cg/unified rw - cgroup2 cgroup2 rw',
    ],
    files,
  );
const v1Limits = (folder, quota, bytes) => ({
  [`c pu/${folder}cpu.cfs_quota_us`]: quota,
  [`c pu/${folder}cpu.cfs_period_us`]: 100000,
  [`memory/${folder}memory.limit_in_bytes`]: bytes,
});

test.each([
  ['no cgroups', {}, 16, 64],
  ['half a core', v2('/', { 'cpu.max': '50000 100000', 'memory.max': GIB }), 1, 1],
  ['two and a half cores', v2('/', { 'cpu.max': '125000 50000' }), 2, 64],
  ['no limits in v2', v2('/a', { 'a/cpu.max': 'max 100000', 'a/memory.max': 'max' }), 16, 64],
  ['limits above the host', v2('/', { 'cpu.max': '9900000 100000', 'memory.max': 99 * GIB }), 16, 64],
  ['unreadable limits', v2('/', { 'cpu.max': 'what', 'memory.max': '' }), 16, 64],
  [
    'a tighter ancestor',
    v2('/a/b:c', {
      'a/cpu.max': '300000 100000',
      'a/b:c/cpu.max': '800000 100000',
      'a/memory.max': 8 * GIB,
      'a/b:c/memory.max': 2 * GIB,
      'other/cpu.max': '100000 100000',
    }),
    3,
    2,
  ],
  ['no limits in v1', v1('/', '/', v1Limits('', -1, '9223372036854771712')), 16, 64],
  ['v1 on a host', v1('/a/b', '/', { ...v1Limits('a/', 400000, 9 * GIB), ...v1Limits('a/b/', -1, 4 * GIB) }), 4, 4],
  ['v1 in a container', v1('/docker/x', '/docker/x', v1Limits('', 200000, GIB)), 2, 1],
  ['v1 nested in a container', v1('/docker/x/job', '/docker/x', v1Limits('job/', 200000, GIB)), 2, 1],
])('a host of 16 cores and 64 GiB with %s', (_, files, cores, gib) => {
  const machine = detectMachine({ cores: 16, memoryBytes: 64 * GIB, readFile: (path) => files[path] });
  expect(machine).toEqual({ cores, memory_mb: gib * 1024 });
});

test('this machine', () => {
  const { cores, memory_mb } = detectMachine();
  expect(cores).toBeGreaterThanOrEqual(1);
  expect(cores).toBeLessThanOrEqual(availableParallelism());
  expect(memory_mb).toBeGreaterThan(16);
});
