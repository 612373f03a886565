import type { Outcome } from './benchmark.ts';

export interface Target {
  readonly text: string;
  /** Undefined where the peer that it names is missing. */
  readonly isMet: boolean | undefined;
}

export interface Row {
  readonly cells: readonly string[];
  readonly targets: readonly Target[];
}

export const NONE = '–';

function verdict(targets: readonly Target[]): string {
  if (targets.length === 0) return NONE;
  if (targets.some(({ isMet }) => isMet === false)) return 'NO';
  return targets.every(({ isMet }) => isMet) ? 'yes' : 'peer missing';
}

export function judged(columns: readonly string[], rows: readonly Row[]): Outcome {
  return {
    columns: [...columns, 'Target', 'Met'],
    rows: rows.map(({ cells, targets }) => [
      ...cells,
      targets.map(({ text }) => text).join('; ') || NONE,
      verdict(targets),
    ]),
    misses: rows.flatMap(({ cells, targets }) =>
      targets.filter(({ isMet }) => isMet === false).map(({ text }) => `${cells[0]}: ${text}`),
    ),
  };
}
