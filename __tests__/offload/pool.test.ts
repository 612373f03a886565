import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { JobTimeout, Pool } from '../../src/offload/pool.ts';
import { sandbox } from '../support/sandbox.ts';

const WORKER = `
import { threadId } from 'node:worker_threads';
import { serve } from './serve.ts';
const tasks = {
  id: () => threadId,
  retire: (_, context) => (context.retireWorker(), threadId),
  fail: () => { throw new Error('no such table'); },
  exit: () => process.exit(3),
  spin: () => { for (;;); },
  hoard: () => { for (const kept = []; ; ) kept.push(new Array(10_000).fill(0.5)); },
  plod: (_, context) => { for (const end = Date.now() + 1500; Date.now() < end; context.progress()) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20); return 'done'; },
};
serve(Object.entries(tasks).map(([name, task]) => ({ name, load: async () => task })));
`;

function bundle(contents) {
  const outfile = join(sandbox(), 'script.mjs');
  const resolveDir = fileURLToPath(new URL('../../src/offload', import.meta.url));
  buildSync({ stdin: { contents, resolveDir }, outfile, bundle: true, format: 'esm', platform: 'node' });
  return outfile;
}

function startPool() {
  const pool = new Pool(bundle(WORKER), { size: 1, heapMb: 32 });
  return (task, options) => pool.run({ task, input: null }, { signal: new AbortController().signal, ...options });
}

test('a worker is reused, also after an error, until a task retires it', async () => {
  const run = startPool();
  const first = await run('id');
  await expect(run('fail')).rejects.toThrow('no such table');
  expect(await Promise.all([run('id'), run('retire')])).toEqual([first, first]);
  expect(await run('id')).not.toBe(first);
});

test.each([
  ['exit', 'ended with code 3', undefined],
  ['hoard', 'ran out of memory', undefined],
  ['spin', JobTimeout, 0.1],
])('a task that does %s costs only its own job', async (task, error, timeoutSeconds) => {
  const run = startPool();
  const [doomed, next] = [run(task, { timeoutSeconds }), run('id')];
  await expect(doomed).rejects.toThrow(error);
  expect(await next).toBeGreaterThan(0);
});

test('progress keeps a long job alive', async () => {
  expect(await startPool()('plod', { timeoutSeconds: 1 })).toBe('done');
});

test('an abort ends running and waiting jobs', async () => {
  const run = startPool();
  const signal = AbortSignal.timeout(200);
  const results = await Promise.allSettled([run('spin', { signal }), run('spin', { signal })]);
  expect(results.map(({ reason }) => reason)).toEqual([signal.reason, signal.reason]);
  expect(await run('id')).toBeGreaterThan(0);
});

test('a process waits for its jobs, and not for idle workers', () => {
  const main = bundle(`
    import { Pool } from './pool.ts';
    const pool = new Pool(process.argv[2], { size: 1, heapMb: 32 });
    for (const task of ['id', 'retire', 'id']) console.log(await pool.run({ task }, { signal: new AbortController().signal }));
  `);
  expect(execFileSync(process.execPath, [main, bundle(WORKER)], { encoding: 'utf8', timeout: 60_000 })).toBe(
    '1\n1\n2\n',
  );
});
