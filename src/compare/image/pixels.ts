// A PNG picture of any encoding as rows of red, green, blue and alpha, each of 16 bits.
import type { Png } from './chunks.ts';
import { lineBytes, Scanlines } from './scanlines.ts';

export const OPAQUE = 0xffff;
/** One level of an 8-bit channel. */
export const LEVEL = OPAQUE / 255;

/** The first column and row of a pass, and its steps across and down. */
type Pass = readonly [left: number, top: number, across: number, down: number];

const WHOLE: Pass[] = [[0, 0, 1, 1]];
const ADAM7: Pass[] = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

function sampleAt(line: Buffer, index: number, depth: number): number {
  if (depth === 8) return line[index] ?? 0;
  if (depth === 16) return ((line[2 * index] ?? 0) << 8) | (line[2 * index + 1] ?? 0);
  const bit = index * depth;
  return ((line[bit >> 3] ?? 0) >> (8 - depth - (bit & 7))) & ((1 << depth) - 1);
}

function paintIndexed(png: Png, palette: Buffer, line: Buffer, [left, , across]: Pass, row: Uint16Array): void {
  for (let at = 4 * left, pixel = 0; at < row.length; at += 4 * across, pixel++) {
    const index = sampleAt(line, pixel, png.depth);
    if (3 * index + 3 > palette.length) throw new Error('it is damaged: a pixel has a colour that the palette lacks');
    for (let channel = 0; channel < 3; channel++) row[at + channel] = (palette[3 * index + channel] ?? 0) * LEVEL;
    row[at + 3] = (png.transparency?.[index] ?? 255) * LEVEL;
  }
}

function paint({ depth, channels, transparency }: Png, line: Buffer, [left, , across]: Pass, row: Uint16Array): void {
  const scale = OPAQUE / (2 ** depth - 1);
  const next = channels < 3 ? 0 : 1;
  const [clearRed, clearGreen, clearBlue] = [0, 2, 4].map((at) => transparency?.readUInt16BE(at * next) ?? -1);
  for (let at = 4 * left, first = 0; at < row.length; at += 4 * across, first += channels) {
    const red = sampleAt(line, first, depth);
    const green = sampleAt(line, first + next, depth);
    const blue = sampleAt(line, first + 2 * next, depth);
    row[at] = red * scale;
    row[at + 1] = green * scale;
    row[at + 2] = blue * scale;
    if (channels % 2 === 0) row[at + 3] = sampleAt(line, first + channels - 1, depth) * scale;
    else row[at + 3] = red === clearRed && green === clearGreen && blue === clearBlue ? 0 : OPAQUE;
  }
}

/** Each row is valid until the next. Every pass has its own stream, so an interlaced picture is not held whole. */
export async function* pixelRows(png: Png): AsyncGenerator<Uint16Array, void> {
  let skip = 0;
  const passes = (png.isInterlaced ? ADAM7 : WHOLE).flatMap((pass) => {
    const [left, top, across, down] = pass;
    if (left >= png.width || top >= png.height) return [];
    const pixels = Math.ceil((png.width - left) / across);
    const lines = new Scanlines(png, pixels, skip);
    skip += (1 + lineBytes(png, pixels)) * Math.ceil((png.height - top) / down);
    return { pass, top, down, lines };
  });
  try {
    const row = new Uint16Array(4 * png.width);
    for (let y = 0; y < png.height; y++) {
      for (const { pass, top, down, lines } of passes) {
        if (y % down !== top) continue;
        if (png.palette) paintIndexed(png, png.palette, await lines.next(), pass, row);
        else paint(png, await lines.next(), pass, row);
      }
      if (y === png.height - 1) await passes.at(-1)?.lines.expectEnd();
      yield row;
    }
  } finally {
    for (const { lines } of passes) lines.close();
  }
}
