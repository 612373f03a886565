import { plural } from '../../../text/format.ts';
import { readCodeRule } from '../../exit-codes.ts';
import { textCheck } from '../define.ts';
import { failed, lineAt, quote, whyNoMatch } from '../evidence.ts';
import { patternFinder } from '../finder.ts';
import { scan } from '../scan.ts';

const LISTED_MATCHES = 3;

function allowsOnlyZero(written: string): boolean {
  const rule = readCodeRule(written);
  return rule !== undefined && !rule.excludes && rule.accepts(0) && !rule.accepts(1);
}

export const count = textCheck({
  description: 'A pattern must match a given number of times.',
  schema: ({ map, scanned, amount }) =>
    map({
      pattern: scanned.describe('The pattern to count.'),
      is: amount.describe('The number of matches, or a comparison such as `">=3"`.'),
    }),
  takesList: true,
  patternOf: ({ pattern }) => pattern,
  forbids: ({ pattern, is }) => (allowsOnlyZero(is) ? pattern : undefined),
  check({ pattern, is }, reader) {
    const listed: number[] = [];
    let total = 0;
    for (const { start } of scan(reader.pieces(), [patternFinder(pattern)], { repeat: true })) {
      if (++total <= LISTED_MATCHES) listed.push(start);
    }
    if (readCodeRule(is)?.accepts(total)) return undefined;
    const evidence =
      total === 0 ? whyNoMatch(reader, pattern) : [...new Set(listed.map((start) => lineAt(reader, start)))];
    if (total > listed.length) evidence.push(`and ${plural(total - listed.length, 'more match', 'more matches')}`);
    return failed(`${reader.name} matches ${quote(pattern)} ${plural(total, 'time')}, expected ${is}`, evidence);
  },
});
