import type { Benchmark, Settings } from './benchmark.ts';
import { csvPair, hdf5Pair, jsonPair, numbersPair, textPair, xmlPair } from './data.ts';
import { type Contender, measure } from './measure.ts';
import { comparing, echoCases, ONE_LINE_DIFFERS, printing, running, withinTolerance } from './ours.ts';
import { judged, type Row } from './targets.ts';

const MOST_TIME = 11;
/** What counts as flat. A heap takes a while to reach its working size, so two peaks are never quite the same. */
const MOST_MEMORY = 1.25;

interface Series {
  readonly work: string;
  readonly size: number;
  readonly isFlat?: boolean;
  at(settings: Settings, size: number): Contender | Promise<Contender>;
}

const SERIES: readonly Series[] = [
  {
    work: 'Cases',
    size: 10_000,
    at: (settings, count) => running(settings, `cases-${count}.yaml`, echoCases(count), 2),
  },
  {
    work: 'Failures',
    size: 5000,
    at: (settings, count) => running(settings, `failures-${count}.yaml`, echoCases(count, 'absent'), 2, 'failed'),
  },
  ...(['contiguous', 'gzip'] as const).map((layout) => ({
    work: `MB of HDF5, ${layout}`,
    size: 256,
    isFlat: true,
    at: async (settings: Settings, mb: number) => comparing(settings, await hdf5Pair(settings.cache, mb, layout)),
  })),
  {
    work: 'MB of CSV',
    size: 100,
    isFlat: true,
    at: async (settings, mb) => comparing(settings, await csvPair(settings.cache, mb)),
  },
  {
    work: 'MB of text',
    size: 200,
    isFlat: true,
    at: async (settings, mb) => comparing(settings, await textPair(settings.cache, mb), ONE_LINE_DIFFERS),
  },
  ...(
    [
      ['MB of fixed-width numbers', 66, numbersPair],
      ['MB of JSON', 310, jsonPair],
      ['MB of XML', 340, xmlPair],
    ] as const
  ).map(([work, size, pair]) => ({
    work,
    size,
    isFlat: true,
    at: async (settings: Settings, mb: number) => withinTolerance(settings, await pair(settings.cache, mb)),
  })),
  { work: 'MB of output', size: 700, isFlat: true, at: (settings, mb) => printing(settings, mb, 'output_matches') },
];

async function rowOf({ work, size, isFlat, at }: Series, settings: Settings): Promise<Row> {
  const [small, large] = [await at(settings, size / 10), await at(settings, size)];
  const figuresOf = measure([small, large], settings.runs);
  const [from, to] = [figuresOf(small), figuresOf(large)];
  const [time, memory] = [to.seconds / from.seconds, to.peakMb / from.peakMb];
  return {
    cells: [
      work,
      `${(size / 10).toLocaleString('en')} → ${size.toLocaleString('en')}`,
      `${from.seconds.toFixed(2)} → ${to.seconds.toFixed(2)}`,
      time.toFixed(1),
      `${from.peakMb.toFixed(0)} → ${to.peakMb.toFixed(0)}`,
      memory.toFixed(2),
    ],
    targets: [
      { text: `time ≤ ${MOST_TIME}`, isMet: time <= MOST_TIME },
      ...(isFlat ? [{ text: `memory ≤ ${MOST_MEMORY}`, isMet: memory <= MOST_MEMORY }] : []),
    ],
  };
}

export const scaling: Benchmark = {
  title: 'Ten times the work',
  async run(settings) {
    const rows: Row[] = [];
    for (const series of SERIES) rows.push(await rowOf(series, settings));
    return judged(['Work', 'Size', 'Seconds', 'Time ratio', 'Peak MB', 'Memory ratio'], rows);
  },
};
