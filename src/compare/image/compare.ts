// Two PNG files, by their pixels.
import { BlockFile } from '../../io/block-file.ts';
import type { Recorder } from '../recorder.ts';
import type { CompareOptions, Side } from '../types.ts';
import { orSameBytes, unreadable } from '../unsupported.ts';
import { readPng } from './chunks.ts';
import { pixelRows } from './pixels.ts';
import { PixelTally } from './tally.ts';

interface Image {
  readonly width: number;
  readonly height: number;
  nextRow(): Promise<Uint16Array>;
}

async function withImage({ path, name }: Side, use: (image: Image) => Promise<void>): Promise<void> {
  const refuse = (error: unknown): never => {
    throw unreadable(name, 'a PNG image', error);
  };
  const file = new BlockFile(path);
  try {
    const png = await Promise.resolve(file).then(readPng).catch(refuse);
    const rows = pixelRows(png);
    const nextRow = async () => (await rows.next().catch(refuse)).value ?? refuse('it has too few rows');
    await use({ width: png.width, height: png.height, nextRow }).finally(() => rows.return());
  } finally {
    file.close();
  }
}

const sizeOf = ({ width, height }: Image) => `${width} x ${height} pixels`;

async function comparePixels(baseline: Image, actual: Image, options: CompareOptions, recorder: Recorder) {
  if (sizeOf(baseline) !== sizeOf(actual)) {
    recorder.differ({ position: 'size', expected: sizeOf(baseline), actual: sizeOf(actual), diff_type: 'shape' });
    return;
  }
  const tally = new PixelTally(baseline.width, baseline.height, options);
  for (let y = 0; y < baseline.height; y++) {
    tally.addRow(await baseline.nextRow(), await actual.nextRow(), y);
    recorder.progress();
  }
  tally.report(recorder);
}

export const compareImages = orSameBytes((pair, options, recorder) =>
  withImage(pair.baseline, (baseline) =>
    withImage(pair.actual, (actual) => comparePixels(baseline, actual, options, recorder)),
  ),
);
