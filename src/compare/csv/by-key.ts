// Pairs rows by `key_field`. Both files are read in step, and only rows that wait for their partner are held.
import { LIMITS } from '../../limits.ts';
import { clip, formatBytes } from '../../text/format.ts';
import { keyOfNumber, parseNumber } from '../decimal.ts';
import type { Recorder } from '../recorder.ts';
import type { RowJudge } from './rows.ts';
import { readingsOf } from './spelling.ts';
import type { Row, Table } from './table.ts';

/** 1, 1.0 and 1,0 are one key. */
function plainKey(cell: string, mark: '.' | ','): string {
  const [reading, other] = readingsOf(cell, mark);
  const number = other === undefined ? parseNumber(reading) : undefined;
  return number === undefined ? cell : keyOfNumber(reading, number);
}

interface Keyed {
  readonly table: Table;
  readonly keyColumns: readonly number[];
}

function keyOf({ table, keyColumns }: Keyed): string {
  const { width, cells, dialect } = table;
  return JSON.stringify(keyColumns.map((at) => (at < width ? plainKey(cells.text(at), dialect.decimalMark) : '')));
}

/** One file's rows that have no partner yet, in order for each key. */
class Waiting {
  readonly rows = new Map<string, Row[]>();
  bytes = 0;

  add(key: string, row: Row): void {
    if (!this.rows.get(key)?.push(row)) this.rows.set(key, [row]);
    this.bytes += row.cells.heldBytes + key.length;
  }

  /** Takes out the first row with this key that `fits`. */
  take(key: string, fits: (row: Row) => boolean): Row | undefined {
    const rows = this.rows.get(key);
    for (let at = 0; rows && at < Math.min(rows.length, LIMITS.csvRepeatedKeyRows); at++) {
      const row = rows[at];
      if (row && fits(row)) return this.takeOut(key, at, 1)[0];
    }
    return undefined;
  }

  takeOut(key: string, start: number, count: number): Row[] {
    const rows = this.rows.get(key) ?? [];
    const taken = rows.splice(start, count);
    if (rows.length === 0) this.rows.delete(key);
    for (const { cells } of taken) this.bytes -= cells.heldBytes + key.length;
    return taken;
  }

  rest(): Row[] {
    return [...this.rows.values()].flat().sort((x, y) => x.row - y.row);
  }
}

export function compareByKey(
  baseline: Keyed,
  actual: Keyed,
  judge: RowJudge,
  recorder: Recorder,
  limit: number = LIMITS.csvWaitingBytes,
): void {
  const [bs, as] = [new Waiting(), new Waiting()];
  const [b, a] = [baseline.table, actual.table];

  /** Rows that share a key and found no equal are paired in order. */
  const takeUnequal = (): [Row, Row | undefined][] =>
    [...bs.rows].flatMap(([key, { length }]) => {
      const others = as.rows.get(key)?.length ?? 0;
      if (others > 0 && length + others > 2) warnOfRepeat(key);
      const partners = as.takeOut(key, 0, length);
      return bs.takeOut(key, 0, partners.length).map((row, at): [Row, Row | undefined] => [row, partners[at]]);
    });
  let hasWarned = false;
  const warnOfRepeat = (key: string): void => {
    if (hasWarned) return;
    hasWarned = true;
    recorder.withholdsPassing = true;
    // Only advice, since the comparison may still pass: the search for an equal row stops at a limit.
    recorder.advise(
      `several rows have the key ${clip(key, LIMITS.evidenceChars)}, and those with no equal were paired in order. Add a column to \`key_field\``,
    );
  };
  const settle = (pairs: [Row, Row | undefined][]): void => {
    for (const [row, partner] of pairs.sort(([x], [y]) => x.row - y.row)) {
      recorder.progress();
      if (partner) judge.compare(row, partner);
      else judge.missing(row);
    }
  };
  const makeRoom = (): void => {
    settle(takeUnequal());
    if (bs.bytes + as.bytes <= 0.9 * limit) return;
    const cure = 'Sort both files by `key_field`, or check that they have the same keys';
    throw new Error(`the rows that wait for their partner take more than ${formatBytes(limit)} of memory. ${cure}`);
  };

  for (let hasB = b.next(), hasA = a.next(); hasB || hasA; hasB &&= b.next(), hasA &&= a.next()) {
    const [key, actualKey] = [hasB ? keyOf(baseline) : undefined, hasA ? keyOf(actual) : undefined];
    if (key === actualKey && judge.areAlike(b, a)) {
      judge.compare(b, a);
      continue;
    }
    if (key !== undefined) {
      const partner = as.take(key, (row) => judge.areAlike(b, row));
      if (partner) judge.compare(b, partner);
      else bs.add(key, b.hold());
    }
    if (actualKey !== undefined) {
      const partner = bs.take(actualKey, (row) => judge.areAlike(row, a));
      if (partner) judge.compare(partner, a);
      else as.add(actualKey, a.hold());
    }
    recorder.progress();
    if (bs.bytes + as.bytes > limit) makeRoom();
  }
  settle([...takeUnequal(), ...bs.rest().map((row): [Row, undefined] => [row, undefined])]);
  for (const row of as.rest()) judge.extra(row, b.line);
}
