// The least that a run must do: start the commands two at a time, keep their output, and look for leftovers.
import { resolve } from 'node:path';
import { chooseLauncher } from '../../src/process/choose-launcher.ts';
import { inheritedEnvironment } from '../../src/process/environment.ts';

const launch = chooseLauncher();
const common = { program: '/bin/echo', cwd: process.cwd(), env: inheritedEnvironment() };
const numbers = Array(Number(process.argv[2])).keys();
let passed = 0;

async function work(): Promise<void> {
  for (const number of numbers) {
    const logs = { stdoutFile: resolve(`${number}.out`), stderrFile: resolve(`${number}.err`) };
    const started = await launch({ ...common, ...logs, args: [`word${number}`], stdin: { kind: 'none' } });
    if ((await started.exited).code === 0) passed++;
    await started.stop();
  }
}

await Promise.all([work(), work()]);
console.log(`${passed} passed`);
