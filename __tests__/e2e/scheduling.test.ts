import { expect, test } from 'vitest';
import { runCases } from '../support/cli.ts';

test('cases that share a lock never overlap, nor does any with an exclusive one', async () => {
  const { cases, results, exitCode } = await runCases(
    `
test_cases:
  - { name: db, matrix: { n: [1, 2, 3] }, resources: { locks: [db, db] }, run: mkdir held; sleep 0.3; rmdir held }
  - { name: free, run: sleep 0.2 }
  - { name: alone, resources: { exclusive: true }, run: sleep 0.1 }
`,
    { args: ['-j', '4'] },
  );
  expect(exitCode).toBe(0);
  const { alone, ...others } = cases;
  const [{ started, duration }] = alone.attempts;
  for (const { attempts } of Object.values(others))
    expect(attempts[0].started).toBeGreaterThanOrEqual(started + duration);
  expect(results.schedule).toMatchObject({ workers: 4, decided_by: { kind: 'lock', name: 'db' } });
  expect(results.schedule.shortest).toBeGreaterThanOrEqual(1);
  expect(results.schedule.shortest).toBeLessThanOrEqual(results.schedule.duration);
});

test.runIf(process.platform === 'linux')('long cases are measured over all their processes', async () => {
  const files = {
    'hold.cjs': 'globalThis.kept = Buffer.alloc(150 * 2 ** 20, 1); console.log("ready"); setInterval(() => {}, 1000);',
    'spin.cjs': 'while (process.cpuUsage().user < 300_000);',
  };
  const { cases, all } = await runCases(
    `
test_cases:
  - name: server
    resources: { min_memory_mb: 10 }
    steps:
      - { command: node hold.cjs, background: true, wait_for: { output: ready } }
      - { run: sleep 1.5 }
  - { name: ended child, run: node spin.cjs; sleep 1.5 }
  - { name: short, run: exit 0 }
`,
    { files, args: ['-j', '3'] },
  );
  const message = expect.stringMatching(/^took \d+ MB, but declares 10 MB. Write `min_memory_mb: \d+`/);
  expect(cases.server.warnings).toMatchObject([{ line: 4, message }]);
  expect(cases['ended child'].attempts[0].cpu_seconds).toBeGreaterThan(0.25);
  expect(cases['ended child'].warnings).toEqual([]);
  expect(cases.short).not.toHaveProperty('cpu_seconds');
  expect(all).toMatch(/server.* s, [\d.]+ MB, CPU [\d.]+ s\)/);
});
