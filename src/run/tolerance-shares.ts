// How much of its tolerance each comparison of a passing attempt has used, for the history.
import { basename } from 'node:path';
import type { BaselineUse } from '../check/types.ts';
import { groupBy } from '../collections.ts';
import { FORMATS } from '../compare/formats.ts';
import type { CompareOptions, Format, ImageSummary } from '../compare/types.ts';
import type { ToleranceShare } from '../results/types.ts';
import type { Table } from '../table.ts';
import { shortHash } from '../text/hash.ts';
import { digestOfBaseline } from './accept/digests.ts';

/** They change what is shown, or how fast, and no share. */
const SIDE_OPTIONS = new Set(['show_content_diff', 'error_analysis', 'similarity', 'chunk_size', 'num_threads']);

function shareOfImage({ differing, pixels, max_differing, largest_error, atol }: ImageSummary): number {
  return max_differing > 0 ? differing / pixels / max_differing : largest_error / atol;
}

/** Absent for a comparison with no tolerance, and for a plugin's, which does not tell. Equal files use 0. */
function shareOf({ comparison, options }: BaselineUse, types: Table<Format>): number | undefined {
  if (!comparison) return undefined;
  const { type, numbers, images = [] } = comparison;
  const format = types.get(type);
  const shares = [...numbers.map(({ tolerance_used }) => tolerance_used ?? 1), ...images.map(shareOfImage)];
  const isTolerant =
    format?.hasDefaultTolerance || options.rtol || options.atol || options.fields || options.max_differing;
  if (shares.length === 0 && !(isTolerant && format === FORMATS.get(type))) return undefined;
  return Number(Math.min(1, Math.max(0, ...shares)).toPrecision(4));
}

/** Only the kinds of a transform's steps count, since their patterns may hold a port or a folder of this run. */
function settingsOf({ transform, ...options }: CompareOptions): unknown {
  const others = Object.entries(options).filter(([key, value]) => value !== undefined && !SIDE_OPTIONS.has(key));
  const steps = transform?.map((step) => (typeof step === 'string' ? step : Object.keys(step)));
  return [others.sort(([a], [b]) => (a < b ? -1 : 1)), steps];
}

/** A baseline that cannot be read any more has no share: this is only a note, and fails nothing. */
export async function toleranceShares(
  matches: readonly BaselineUse[],
  types: Table<Format>,
  signal: AbortSignal,
): Promise<ToleranceShare[]> {
  const byBaseline = groupBy(matches, ({ pair }) => pair.baseline.name);
  const seen = new Map<string, number>();
  const shares: ToleranceShare[] = [];
  for (const match of matches) {
    const value = signal.aborted ? undefined : shareOf(match, types);
    const digest = value !== undefined && (await digestOfBaseline(match, types).catch(() => null));
    if (value === undefined || !digest) continue;
    const { baseline, actual } = match.pair;
    const basis = JSON.stringify([digest, settingsOf(match.options), basename(actual.name)]);
    const alike = seen.get(basis) ?? 0;
    seen.set(basis, alike + 1);
    const name = byBaseline.get(baseline.name)?.length === 1 ? baseline.name : `${baseline.name} (${actual.name})`;
    shares.push({ name, series: shortHash([basis, alike]), value });
  }
  return shares;
}
