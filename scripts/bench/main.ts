// Exits with 1 if a target is missed, and with 2 on bad usage or a wrong verdict.
import { execFileSync } from 'node:child_process';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { Command, InvalidArgumentError } from 'commander';
import { splitCommand } from '../../src/process/words.ts';
import type { Benchmark, Settings } from './benchmark.ts';
import { DEBIAN_PEERS } from './peers.ts';
import { scaling } from './scaling.ts';
import { lockLine, mixedSchedule } from './schedule.ts';
import {
  gzipHdf5,
  largeCsv,
  largeJson,
  largeNumbers,
  largeOutput,
  largeText,
  largeVtu,
  largeXml,
  launchers,
  manyCases,
  mixedWidths,
  mostCases,
  oneCase,
  plainHdf5,
  sleepers,
} from './speed.ts';

const BENCHMARKS = new Map<string, Benchmark>([
  ['cases', manyCases],
  ['cases-10000', mostCases],
  ['one', oneCase],
  ['launchers', launchers],
  ['sleep', sleepers],
  ['mix', mixedWidths],
  ['hdf5', plainHdf5],
  ['hdf5-gzip', gzipHdf5],
  ['csv', largeCsv],
  ['text', largeText],
  ['numbers', largeNumbers],
  ['json', largeJson],
  ['xml', largeXml],
  ['vtu', largeVtu],
  ['output', largeOutput],
  ['scaling', scaling],
  ['schedule', mixedSchedule],
  ['lock-line', lockLine],
]);
const NAMES = [...BENCHMARKS.keys()].join(', ');

function runCount(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Give a whole number, from 1.');
  return Number(text);
}

function withPeer(text: string, peers: Settings['peers'] = new Map()): Settings['peers'] {
  const [, name, command] = /^([\w-]+)=\s*(\S.*)$/.exec(text) ?? [];
  if (!name || !command) throw new InvalidArgumentError('Write NAME=COMMAND.');
  return new Map([...peers, [name, splitCommand(command, process.platform)]]);
}

/** Benchmarks with the same title share one table. */
async function runAll(names: readonly string[], settings: Settings): Promise<void> {
  const unknown = names.find((name) => !BENCHMARKS.has(name));
  if (unknown !== undefined) throw new Error(`There is no benchmark "${unknown}". Choose from: ${NAMES}`);
  const version = execFileSync(settings.node, ['--version'], { encoding: 'utf8' }).trim();
  console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${version}, runs: ${settings.runs}`);
  const printRow = (row: readonly string[]) => console.log(`| ${row.join(' | ')} |`);
  const misses: string[] = [];
  let shownTitle = '';
  for (const [name, { title, run }] of BENCHMARKS) {
    if (names.length > 0 && !names.includes(name)) continue;
    const outcome = await run(settings);
    if (title !== shownTitle) {
      console.log(`\n${title}:\n`);
      printRow(outcome.columns);
      printRow(outcome.columns.map(() => '---'));
    }
    shownTitle = title;
    outcome.rows.forEach(printRow);
    misses.push(...outcome.misses);
  }
  if (misses.length === 0) return;
  console.log(`\n${misses.map((miss) => `MISSED ${miss}`).join('\n')}`);
  process.exitCode = 1;
}

const program = new Command('npm run bench --')
  .argument('[name...]', `${NAMES} (default: all)`)
  .option('--runs <count>', 'how often each command is timed', runCount, 5)
  .option('--node <path>', 'the Node that runs dist/', (path) => resolve(path), process.execPath)
  .option('--cache <folder>', 'where generated data is kept', (path) => resolve(path), join(tmpdir(), 'cli-test-bench'))
  .option(
    '--peer <NAME=COMMAND>',
    "a further peer with cli-test's arguments, or another lit, h5diff, diff or python",
    withPeer,
  )
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
  .parse();
const { peer = [], ...options } = program.opts<Omit<Settings, 'peers'> & { peer?: Settings['peers'] }>();

await runAll(program.args, { ...options, peers: new Map([...DEBIAN_PEERS, ...peer]) }).catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 2;
});
