// Judges pairs of pixels, and keeps the figures that explain the result.
import type { Recorder } from '../recorder.ts';
import type { CompareOptions, Difference } from '../types.ts';
import { DifferencePicture } from './picture.ts';
import { LEVEL, OPAQUE } from './pixels.ts';

/** That of the channel which differs most. A pixel that cannot be seen has no colour. */
function errorAt(baseline: Uint16Array, actual: Uint16Array, at: number): number {
  const first = baseline[at + 3] === 0 || actual[at + 3] === 0 ? at + 3 : at;
  let error = 0;
  for (let channel = first; channel < at + 4; channel++) {
    error = Math.max(error, Math.abs((baseline[channel] ?? 0) - (actual[channel] ?? 0)));
  }
  return error;
}

/** To three decimals, which tell 16-bit values apart, and never down. */
const inLevels = (value: number) => Math.ceil((value * 1000) / LEVEL) / 1000;

const colourAt = (row: Uint16Array, at: number) => `RGBA ${Array.from(row.subarray(at, at + 4), inLevels).join(' ')}`;

/** To two digits, and never down. */
function shareOf(part: number, whole: number): number {
  const scale = 10 ** (1 - Math.floor(Math.log10(part / whole)));
  return Math.ceil((part * scale) / whole) / scale;
}

export class PixelTally {
  readonly #pixels: number;
  readonly #atol: number;
  readonly #maxDiffering: number;
  readonly #picture: DifferencePicture;
  /** How many pixels have each error. */
  readonly #counts = new Uint32Array(OPAQUE + 1);
  #differing = 0;
  #largest = 0;
  #worst: Difference | undefined;

  constructor(width: number, height: number, { atol = 0, max_differing = 0 }: CompareOptions) {
    this.#pixels = width * height;
    this.#atol = atol;
    this.#maxDiffering = max_differing;
    this.#picture = new DifferencePicture(width, height);
  }

  addRow(baseline: Uint16Array, actual: Uint16Array, y: number): void {
    this.#picture.shade(baseline, y);
    for (let at = 0; at < baseline.length; at += 4) {
      const error = errorAt(baseline, actual, at);
      if (error === 0) continue;
      const isBeyond = error / LEVEL > this.#atol;
      this.#picture.mark(at / 4, y, isBeyond);
      this.#counts[error] = (this.#counts[error] ?? 0) + 1;
      if (isBeyond) this.#differing++;
      if (error <= this.#largest) continue;
      this.#largest = error;
      const colours = { expected: colourAt(baseline, at), actual: colourAt(actual, at) };
      this.#worst = { position: `worst pixel (x ${at / 4}, y ${y})`, ...colours, diff_type: 'value' };
    }
  }

  report(recorder: Recorder): void {
    if (this.#maxDiffering >= 1 || this.#atol >= 255)
      recorder.advise('with this tolerance any image of this size passes');
    if (!this.#worst) return;
    const differing = this.#differing;
    const summary = {
      name: '',
      pixels: this.#pixels,
      differing,
      atol: this.#atol,
      max_differing: this.#maxDiffering,
      largest_error: inLevels(this.#largest),
    };
    if (this.#allows(differing)) {
      recorder.image(summary);
      return;
    }
    recorder.differ(this.#worst, differing);
    const passing = { atol: this.#passingAtol(), max_differing: shareOf(differing, this.#pixels) };
    recorder.image({ ...summary, passing, picture_png: this.#picture.toBase64() });
  }

  #allows(differing: number): boolean {
    return differing / this.#pixels <= this.#maxDiffering;
  }

  #passingAtol(): number {
    let beyond = 0;
    const error = this.#counts.findLastIndex((count) => {
      beyond += count;
      return !this.#allows(beyond);
    });
    return inLevels(error);
  }
}
