// Gathers what a comparer finds, in bounded memory.
import { LIMITS } from '../limits.ts';
import { clip, plural } from '../text/format.ts';
import { BlindSpotList } from './blind-spots.ts';
import { PassingTolerances } from './passing.ts';
import type { NumberTally } from './tally.ts';
import type { Comparison, Hunk, ImageSummary, NumberSummary, Pair } from './types.ts';

type Listed = Comparison['differences'][number];

const short = (value: string | null) => (value === null ? null : clip(value, LIMITS.differenceChars));

function severity({ differing, tolerance_used }: NumberSummary): number {
  return tolerance_used ?? (differing > 0 ? Number.MAX_VALUE : 0);
}

/** A folder needs more of its files' comparisons than is worth storing with them. */
const recorders = new WeakMap<Comparison, Recorder>();

export class Recorder {
  /** Call it now and then in long work: a comparison that is silent for long is taken to be stuck. */
  readonly progress: () => void;
  /** The options are then a folder's, and some may be meant for other files. */
  isInFolder = false;
  baselineLine: number | undefined;
  extraLines: number | undefined;
  similarity: number | null = null;
  /** Leaves out `would_pass_with`. Set it where a wider tolerance might pair the values in another way. */
  withholdsPassing = false;
  readonly #passing = new PassingTolerances();
  readonly #blindSpots = new BlindSpotList();
  /** The names in `fields`, and whether each was used. */
  readonly #fields = new Map<string, boolean>();
  readonly #differences: Listed[] = [];
  readonly #numbers: NumberSummary[] = [];
  readonly #hunks: Hunk[] = [];
  readonly #images: ImageSummary[] = [];
  readonly #warnings = new Set<string>();
  readonly #advice = new Set<string>();
  readonly #listed = new Map<Listed['source'], number>();
  #count = 0;
  #differingSets = 0;
  #hunkLines = 0;
  #unlistedWarnings = 0;
  #hiddenByFilter = 0;

  constructor(progress: () => void = () => {}) {
    this.progress = progress;
  }

  get isIdentical(): boolean {
    return this.#count === 0;
  }

  /** Counts `count` differences, and lists this one if there is room. */
  differ(difference: Listed, count = 1): void {
    this.#count += count;
    const listed = this.#listed.get(difference.source) ?? 0;
    if (listed >= LIMITS.listedDifferences) return;
    this.#listed.set(difference.source, listed + 1);
    this.#differences.push({ ...difference, expected: short(difference.expected), actual: short(difference.actual) });
  }

  /** Counts differences that are not worth listing. */
  countMore(count: number): void {
    this.#count += count;
  }

  /** Takes a finished tally, and counts its differing values. */
  numbers(tally: NumberTally): void {
    const summary = tally.summary();
    this.#hiddenByFilter += tally.hiddenByFilter;
    this.#count += summary.differing;
    for (const example of tally.examples) this.differ({ ...example, source: 'numbers' }, 0);
    if (summary.differing > 0) this.#differingSets++;
    if (summary.worst) this.#keepWorst(summary);
    this.#passing.add(tally.rule, summary);
    this.#blindSpots.absorb(tally.blindSpots());
  }

  expectFields(names: Iterable<string>): void {
    for (const name of names) if (!this.#fields.has(name)) this.#fields.set(name, false);
  }

  useField(name: string): void {
    this.#fields.set(name, true);
  }

  /** Shows lines; it counts nothing. False once there is no room for more. */
  hunk(hunk: Hunk): boolean {
    const lines = hunk.lines.slice(0, Math.max(0, LIMITS.diffLines - this.#hunkLines));
    this.#hunkLines += lines.length;
    if (lines.length > 0) this.#hunks.push({ ...hunk, lines: lines.map((line) => clip(line, LIMITS.differenceChars)) });
    return this.#hunkLines < LIMITS.diffLines;
  }

  /** Shows how two images agree; it counts nothing. */
  image(summary: ImageSummary): void {
    this.#images.push(summary);
    this.#images.sort((a, b) => Number(!a.passing) - Number(!b.passing));
    this.#images.splice(LIMITS.listedImages);
  }

  warn(message: string): void {
    if (this.#warnings.size < LIMITS.listedWarnings) this.#warnings.add(message);
    else if (!this.#warnings.has(message)) this.#unlistedWarnings++;
  }

  /** A warning for which `strict` fails no case. */
  advise(message: string): void {
    if (this.#advice.size < LIMITS.listedWarnings) this.#advice.add(message);
  }

  /** Takes in the comparison of one file of a folder. */
  absorb(file: string, part: Comparison): void {
    const within = (position: string) => (position === '' ? file : `${file}: ${position}`);
    this.#count += part.difference_count;
    this.#differingSets += part.unlisted_numbers + part.numbers.filter(({ differing }) => differing > 0).length;
    for (const difference of part.differences) this.differ({ ...difference, position: within(difference.position) }, 0);
    for (const summary of part.numbers) this.#keepWorst({ ...summary, name: within(summary.name) });
    for (const image of part.images ?? []) this.image({ ...image, name: within(image.name) });
    for (const hunk of part.hunks) this.hunk({ ...hunk, file });
    for (const advice of part.advice ?? []) this.advise(within(advice));
    this.#blindSpots.absorb(part.blind_spots, within);
    const recorder = recorders.get(part);
    // A name need only match in one of the files.
    const ofFields = recorder ? recorder.#fieldWarnings() : [];
    for (const warning of part.warnings) if (!ofFields.includes(warning)) this.warn(within(warning));
    if (!recorder) return;
    for (const [name, isUsed] of recorder.#fields) this.#fields.set(name, isUsed || this.#fields.get(name) === true);
    this.#passing.absorb(recorder.#passing);
    this.withholdsPassing ||= recorder.withholdsPassing;
  }

  result(type: string, { baseline, actual }: Pair): Comparison {
    const warnings = [...this.#warnings, ...this.#fieldWarnings()];
    if (this.#hiddenByFilter > 0) {
      warnings.push(
        `the data filter hid ${plural(this.#hiddenByFilter, 'place')} where only one of the files passes it`,
      );
    }
    if (this.#unlistedWarnings > 0) warnings.push(`and ${plural(this.#unlistedWarnings, 'more warning')}`);
    const comparison: Comparison = {
      type,
      baseline: baseline.name,
      actual: actual.name,
      identical: this.isIdentical,
      difference_count: this.#count,
      differences: this.#differences,
      numbers: this.#numbers,
      unlisted_numbers: this.#differingSets - this.#numbers.filter(({ differing }) => differing > 0).length,
      would_pass_with: this.withholdsPassing ? undefined : this.#passing.result(this.#count),
      blind_spots: this.#count === 0 ? this.#blindSpots.result() : undefined,
      hunks: this.#hunks,
      ...(this.#images.length > 0 && { images: this.#images }),
      baseline_line: this.baselineLine,
      extra_lines: this.extraLines,
      similarity: this.similarity,
      warnings,
      ...(this.#advice.size > 0 && { advice: [...this.#advice] }),
    };
    recorders.set(comparison, this);
    return comparison;
  }

  #fieldWarnings(): string[] {
    return [...this.#fields].flatMap(([name, isUsed], index) => {
      const shadowed = index > 0 ? ', or only what an earlier name matches' : '';
      return isUsed ? [] : `\`fields\`: "${name}" matches nothing that is compared as numbers${shadowed}`;
    });
  }

  #keepWorst(summary: NumberSummary): void {
    this.#numbers.push(summary);
    this.#numbers.sort((a, b) => severity(b) - severity(a));
    this.#numbers.splice(LIMITS.listedNumberSets);
  }
}
