// Turns aligned lines into counted differences and the hunks of a unified diff.
import { LIMITS } from '../../limits.ts';
import type { Recorder } from '../recorder.ts';
import type { Verdict } from './judge.ts';
import type { TextLine } from './line.ts';
import { showLine } from './show.ts';

export const CONTEXT_LINES = 3;

/** The rows that are held before the recorder is asked for room. */
const LONGEST_HUNK = 50;
/** Longer runs of changes are shown in pairs: cut short, they would show nothing of the actual file. */
const LONGEST_GROUP = 4;

const BLANKS_HINT = "the files differ only in blank lines. `transform: [exclude: '^\\s*$']` leaves those out";

const isBlank = (line: TextLine | undefined) => line !== undefined && !line.digest && line.text.trim() === '';

interface Row {
  readonly isChange: boolean;
  /** The number of each side's line, or of its next one where it has none. */
  readonly baselineAt: number;
  readonly actualAt: number;
  readonly expected: string | null;
  readonly actual: string | null;
}

type ShowPair = (baseline: TextLine, actual: TextLine) => readonly [string, string];

function follows(row: Row, last: Row): boolean {
  const step = (text: string | null) => (text === null ? 0 : 1);
  return row.baselineAt === last.baselineAt + step(last.expected) && row.actualAt === last.actualAt + step(last.actual);
}

function changedLines(run: readonly Row[]): string[] {
  const removed = ({ expected }: Row) => (expected === null ? [] : [`-${expected}`]);
  const added = ({ actual }: Row) => (actual === null ? [] : [`+${actual}`]);
  if (run.length > LONGEST_GROUP) return run.flatMap((row) => [...removed(row), ...added(row)]);
  return [...run.flatMap(removed), ...run.flatMap(added)];
}

function linesOf(rows: readonly Row[]): string[] {
  const lines: string[] = [];
  const run: Row[] = [];
  for (const row of rows) {
    if (row.isChange) run.push(row);
    else lines.push(...changedLines(run.splice(0)), ` ${row.expected}`);
  }
  return [...lines, ...changedLines(run)];
}

export class HunkWriter {
  readonly #recorder: Recorder;
  readonly #showPair: ShowPair;
  #rows: Row[] = [];
  /** The latest lines that are the same and in no hunk yet, as a ring. */
  readonly #context: (readonly [TextLine, TextLine])[] = [];
  #oldest = 0;
  #sinceChange = Infinity;
  #changes = 0;
  /** The actual file's lines less the baseline's. */
  #surplus = 0;
  #haveNumbersChanged = false;
  #firstChange: number | undefined;
  #lastLine = 1;
  #hasRoom = true;
  #isOnlyBlanks = true;
  #baselineAt: number;
  #actualAt: number;

  constructor(recorder: Recorder, firstLine: number, showPair: ShowPair) {
    this.#recorder = recorder;
    this.#showPair = showPair;
    this.#baselineAt = this.#actualAt = firstLine;
  }

  /** Whether lines that are the same may go unmentioned, but for the last CONTEXT_LINES before a change. */
  get isIdle(): boolean {
    return this.#sinceChange > 2 * CONTEXT_LINES;
  }

  same(baseline: TextLine, actual: TextLine): void {
    this.#baselineAt = baseline.number + 1;
    this.#actualAt = actual.number + 1;
    this.#lastLine = Math.max(this.#lastLine, baseline.number);
    if (++this.#sinceChange <= CONTEXT_LINES) this.#addContext(baseline, actual);
    else {
      this.#context[this.#oldest] = [baseline, actual];
      if (++this.#oldest === CONTEXT_LINES) this.#oldest = 0;
    }
  }

  change(baseline: TextLine | undefined, actual: TextLine | undefined, verdict: Verdict): void {
    const [baselineAt, actualAt] = [baseline?.number ?? this.#baselineAt, actual?.number ?? this.#actualAt];
    [this.#baselineAt, this.#actualAt] = [baselineAt + (baseline ? 1 : 0), actualAt + (actual ? 1 : 0)];
    this.#sinceChange = 0;
    this.#firstChange ??= baselineAt;
    this.#isOnlyBlanks &&= !(baseline && actual) && isBlank(baseline ?? actual);
    this.#lastLine = Math.max(this.#lastLine, baseline?.number ?? 0);
    const count = verdict === 'numbers' ? 0 : 1;
    this.#changes += count;
    this.#surplus += (actual ? 1 : 0) - (baseline ? 1 : 0);
    this.#haveNumbersChanged ||= count === 0;
    if (!this.#hasRoom && (count === 0 || this.#changes > LIMITS.listedDifferences)) {
      this.#recorder.countMore(count);
      return;
    }
    const [expected, found] =
      baseline && actual
        ? this.#showPair(baseline, actual)
        : [baseline ? showLine(baseline) : null, actual ? showLine(actual) : null];
    if (count > 0) {
      const diff_type = baseline && actual ? 'content' : baseline ? 'missing' : 'extra';
      const position = `line ${baseline ? baselineAt : actualAt}`;
      this.#recorder.differ({ position, expected, actual: found, diff_type, source: 'hunks' });
    }
    for (const pair of [...this.#context.splice(this.#oldest), ...this.#context.splice(0)]) this.#addContext(...pair);
    this.#oldest = 0;
    this.#add({ isChange: true, baselineAt, actualAt, expected, actual: found });
  }

  finish(): void {
    this.#flush();
    if (this.#firstChange === undefined) return;
    // Past its last line, the baseline has no line to point at.
    this.#recorder.baselineLine = Math.min(this.#firstChange, this.#lastLine);
    if (this.#isOnlyBlanks) this.#recorder.warn(BLANKS_HINT);
    if (this.#haveNumbersChanged && this.#surplus !== 0) this.#recorder.extraLines = this.#surplus;
  }

  #flush(): void {
    const rows = this.#rows.splice(0);
    const [first] = rows;
    if (!first || !rows.some(({ isChange }) => isChange)) return;
    this.#hasRoom = this.#recorder.hunk({
      baseline_start: first.baselineAt,
      actual_start: first.actualAt,
      lines: linesOf(rows),
    });
  }

  #addContext(baseline: TextLine, actual: TextLine): void {
    if (!this.#hasRoom) return;
    const text = baseline.text.trim() === '' ? '' : showLine(baseline);
    this.#add({ isChange: false, baselineAt: baseline.number, actualAt: actual.number, expected: text, actual: text });
  }

  /** A hunk ends where the numbers jump, as they also do after a transform, so that every number in it is true. */
  #add(row: Row): void {
    const last = this.#rows.at(-1);
    if (last && (!follows(row, last) || (row.isChange && this.#rows.length >= LONGEST_HUNK))) this.#flush();
    if (this.#hasRoom) this.#rows.push(row);
  }
}
