// Runs the benchmarks named as arguments, or all. Exits with 1 if one misses its target.
import type { Benchmark } from './benchmark.ts';
import { lockLine, mixedSchedule } from './schedule.ts';

const BENCHMARKS = new Map<string, Benchmark>([
  ['schedule', mixedSchedule],
  ['lock-line', lockLine],
]);

const names = process.argv.length > 2 ? process.argv.slice(2) : [...BENCHMARKS.keys()];
const unknown = names.find((name) => !BENCHMARKS.has(name));
if (unknown !== undefined) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${[...BENCHMARKS.keys()].join(', ')}`);
  process.exit(2);
}

for (const [name, { title, run }] of BENCHMARKS) {
  if (!names.includes(name)) continue;
  console.log(`${name}: ${title}\n`);
  const { columns, rows, misses } = await run();
  for (const row of [columns, columns.map(() => '---'), ...rows]) console.log(`| ${row.join(' | ')} |`);
  for (const miss of misses) console.log(`MISSED ${miss}`);
  console.log();
  if (misses.length > 0) process.exitCode = 1;
}
