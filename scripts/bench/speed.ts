// dist/ beside its peers, on the wall clock.
import { sum } from '../../src/collections.ts';
import type { Benchmark, Settings } from './benchmark.ts';
import {
  caseFile,
  csvPair,
  hdf5Pair,
  jsonPair,
  litSuite,
  numbersPair,
  type Pair,
  textPair,
  vtuPair,
  xmlPair,
} from './data.ts';
import { type Contender, measure } from './measure.ts';
import { comparing, echoCases, IDENTICAL, ONE_LINE_DIFFERS, printing, running, withinTolerance } from './ours.ts';
import { addedPeers, type PythonPeer, peer, pythonPeer } from './peers.ts';
import { judged, NONE, type Row } from './targets.ts';

const COLUMNS = ['Work', 'Seconds', 'Peak MB', 'Against', 'Its seconds', 'Its peak MB', 'Ratio'];

interface Race {
  readonly work: string;
  readonly ours: Contender;
  readonly others?: readonly Contender[];
  /** The most that our time may be over another's. `seconds` stands for one that is not run. */
  readonly against?: { readonly name: string; readonly ratio: number; readonly seconds?: number };
  readonly mostMb?: number;
}

function rowsOf({ work, ours, others = [], against, mostMb }: Race, runs: number): Row[] {
  const figuresOf = measure([ours, ...others], runs);
  const { seconds, peakMb } = figuresOf(ours);
  const own = [work, seconds.toFixed(2), peakMb.toFixed(0)];
  const rivals = others.map((other) => ({ name: other.name, ...figuresOf(other) }));
  const cells = (name = NONE, its: { seconds?: number | undefined; peakMb?: number } = {}) => [
    ...own,
    name,
    its.seconds?.toFixed(2) ?? NONE,
    its.peakMb?.toFixed(0) ?? NONE,
    its.seconds === undefined ? NONE : (seconds / its.seconds).toFixed(2),
  ];
  const bar = rivals.find(({ name }) => name === against?.name) ?? { seconds: against?.seconds };
  const isFast = against && bar.seconds !== undefined ? seconds <= against.ratio * bar.seconds : undefined;
  const targets = [
    ...(against ? [{ text: `ratio ≤ ${Number(against.ratio.toFixed(3))}`, isMet: isFast }] : []),
    ...(mostMb ? [{ text: `≤ ${mostMb} MB`, isMet: peakMb <= mostMb }] : []),
  ];
  const first = against ? [cells(against.name, bar)] : rivals.length === 0 ? [cells()] : [];
  return [
    ...first.map((row) => ({ cells: row, targets })),
    ...rivals.filter((rival) => rival !== bar).map((rival) => ({ cells: cells(rival.name, rival), targets: [] })),
  ];
}

function racing(races: (settings: Settings) => Race[] | Promise<Race[]>): Benchmark {
  return {
    title: 'Time and memory, beside the peers',
    run: async (settings) =>
      judged(
        COLUMNS,
        (await races(settings)).flatMap((race) => rowsOf(race, settings.runs)),
      ),
  };
}

async function casesRace(settings: Settings, count: number, ratio: number): Promise<Race> {
  const cases = echoCases(count);
  const suite = await litSuite(
    settings.cache,
    cases.map(({ command, args }) => [command, ...args].join(' ')),
  );
  const shown = count.toLocaleString('en');
  const allPass = { exitCode: 0, prints: new RegExp(`\\bPassed\\s*: ${count}\\b|\\b(${count}|${shown}) passed`) };
  const asJson = caseFile(settings.cache, `cases-${count}.json`, cases);
  return {
    work: `${shown} one-command cases`,
    ours: running(settings, `cases-${count}.yaml`, cases, 2),
    others: [
      ...peer(settings, 'lit', ['-j2', '--xunit-xml-output', 'junit.xml', suite], allPass),
      ...addedPeers(settings, ['run', asJson, '--junit-xml', 'junit.xml'], allPass),
    ],
    against: { name: 'lit', ratio },
  };
}

export const manyCases = racing(async (settings) => [await casesRace(settings, 1000, 1.1)]);
export const mostCases = racing(async (settings) => [{ ...(await casesRace(settings, 10_000, 0.9)), mostMb: 250 }]);

export const oneCase = racing((settings) => {
  const node = { name: '`node -e 0`', command: [settings.node, '-e', '0'], exitCode: 0, prints: /^$/ };
  const ours = running(settings, 'one.yaml', echoCases(1), 2);
  const uncached = { ...ours, command: ['env', 'NODE_DISABLE_COMPILE_CACHE=1', ...ours.command] };
  return [
    { work: 'One case', ours, others: [node], against: { name: node.name, ratio: 3 } },
    { work: 'One case, with no cache of compiled code', ours: uncached, others: [node] },
  ];
});

export const launchers = racing((settings) => {
  const ours = running(settings, 'cases-1000.yaml', echoCases(1000), 2);
  const execa = { ...ours, name: 'execa', command: ['env', 'CLI_TEST_LAUNCHER=execa', ...ours.command] };
  return [{ work: '1,000 cases, through the fork server', ours, others: [execa] }];
});

const sleeping = (seconds: number, index: number) => ({ name: `case ${index}`, command: `sleep ${seconds}` });

export const sleepers = racing((settings) => {
  const cases = Array<number>(10).fill(0.5).map(sleeping);
  const serial = running(settings, 'sleep.yaml', cases, 1);
  const ours = running(settings, 'sleep.yaml', cases, 10);
  const against = { name: serial.name, ratio: 1 / 6 };
  return [{ work: 'Ten cases of `sleep 0.5` at `-j 10`', ours, others: [serial], against }];
});

/** Cores and seconds, in an order that packs badly. */
const MIX = [
  [1, 0.5],
  [2, 0.5],
  [1, 0.5],
  [1, 1],
  [2, 1],
  [1, 0.5],
  [1, 2],
  [2, 0.5],
  [1, 0.5],
  [1, 3],
] as const;

export const mixedWidths = racing((settings) => {
  const cases = MIX.map(([cores, seconds], index) => ({
    ...sleeping(seconds, index),
    resources: { cpu_cores: cores, estimated_time: seconds },
  }));
  const ours = running(settings, 'mix.yaml', cases, 2);
  const ideal = sum(MIX.map(([cores, seconds]) => cores * seconds)) / 2;
  return [
    {
      work: 'One-core and two-core cases with hints',
      ours: { ...ours, command: [...ours.command, '--cpu-cores', '2'] },
      against: { name: 'the ideal', ratio: 1.1, seconds: ideal },
    },
  ];
});

async function hdf5Race(settings: Settings, layout: 'contiguous' | 'gzip', ratio: number): Promise<Race> {
  const pair = await hdf5Pair(settings.cache, 256, layout);
  return {
    work: `256 MB of HDF5, ${layout}`,
    ours: comparing(settings, pair),
    others: peer(settings, 'h5diff', ['-p', '1e-5', ...pair], { exitCode: 0, prints: /^$/ }),
    against: { name: 'h5diff', ratio },
  };
}

export const plainHdf5 = racing(async (settings) => [
  { ...(await hdf5Race(settings, 'contiguous', 0.25)), mostMb: 256 },
]);
export const gzipHdf5 = racing(async (settings) => [await hdf5Race(settings, 'gzip', 0.6)]);

export const largeCsv = racing(async (settings) => {
  const pair = await csvPair(settings.cache, 30);
  const others = addedPeers(settings, ['compare', ...pair], IDENTICAL);
  const against = { name: 'cli-test-framework', ratio: 0.25 };
  return [{ work: '30 MB of CSV', ours: comparing(settings, pair), others, against, mostMb: 150 }];
});

export const largeText = racing(async (settings) => {
  const pair = await textPair(settings.cache, 200);
  const ours = comparing(settings, pair, ONE_LINE_DIFFERS);
  const others = peer(settings, 'diff', pair, ONE_LINE_DIFFERS);
  return [
    { work: '200 MB of text, one line changed', ours, others, against: { name: 'diff', ratio: 0.5 }, mostMb: 256 },
  ];
});

function toleranceRace(
  settings: Settings,
  work: string,
  pair: Pair,
  name: PythonPeer,
  ratio: number,
  ...flags: string[]
): Race {
  const ours = withinTolerance(settings, pair, ...flags);
  return { work, ours, others: pythonPeer(settings, name, pair), against: { name, ratio }, mostMb: 200 };
}

export const largeNumbers = racing(async (settings) => {
  const pair = await numbersPair(settings.cache, 66);
  return [
    toleranceRace(settings, '66 MB of fixed-width numbers', pair, 'numpy', 1),
    toleranceRace(settings, 'The same, `relative_to: block`', pair, 'numpy', 1.5, '--relative-to', 'block'),
  ].map((race) => ({ ...race, mostMb: 150 }));
});

export const largeJson = racing(async (settings) => [
  toleranceRace(settings, '31 MB of JSON', await jsonPair(settings.cache, 31), 'json.load', 0.6),
]);

export const largeXml = racing(async (settings) => [
  toleranceRace(settings, '34 MB of XML', await xmlPair(settings.cache, 34), 'ElementTree.parse', 1),
]);

export const largeVtu = racing(async (settings) => [
  toleranceRace(settings, '66 MB of `.vtu`, zlib', await vtuPair(settings.cache, 105), 'meshio', 0.6),
]);

export const largeOutput = racing((settings) =>
  (['output_contains', 'output_matches', 'last_line'] as const).map((check) => ({
    work: `700 MB of output, \`${check}\``,
    ours: printing(settings, 700, check),
    mostMb: 256,
  })),
);
