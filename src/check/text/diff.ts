// The diff that a failed `equals` shows.
import { structuredPatch } from 'diff';
import { LIMITS } from '../../limits.ts';
import { plural } from '../../text/format.ts';
import { excerpt } from './evidence.ts';

const CONTEXT_LINES = 2;

/** Nothing if the two have too little in common. */
export function diffOf(expected: readonly string[], actual: readonly string[], name: string): string[] {
  const textOf = (lines: readonly string[]) => lines.map((line) => `${line}\n`).join('');
  const options = { context: CONTEXT_LINES, maxEditLength: LIMITS.equalsDiffEdits };
  const patch = structuredPatch('', '', textOf(expected), textOf(actual), '', '', options);
  if (!patch) return [];
  const lines = patch.hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines: own }) => [
    `@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`,
    ...own,
  ]);
  const more = lines.length - LIMITS.equalsDiffLines;
  return [
    '--- expected',
    `+++ ${name}`,
    ...lines.slice(0, LIMITS.equalsDiffLines).map((line) => excerpt(line)),
    ...(more > 0 ? [`and ${plural(more, 'more line')} of diff`] : []),
  ];
}
