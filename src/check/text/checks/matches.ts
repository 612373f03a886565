import { LIMITS } from '../../../limits.ts';
import { atEveryLine } from '../../../pattern/compile.ts';
import { searchText } from '../../../pattern/search.ts';
import { formatBytes } from '../../../text/format.ts';
import { textCheck } from '../define.ts';
import { failed, quote, whyNoMatch } from '../evidence.ts';

export const matches = textCheck({
  description: 'Each pattern must be found. Start it with `(?m)` to make `^` and `$` match at every line.',
  schema: ({ pattern }) => pattern,
  takesList: true,
  patternOf: (pattern) => pattern,
  check(pattern, reader) {
    const search = (source: string) => searchText(source, () => reader.pieces(), reader.progress);
    const presence = search(pattern);
    if (presence === 'found') return undefined;
    if (presence === 'unknown') {
      const evidence = [
        `text past ${formatBytes(LIMITS.patternWindowChars)} is searched in parts; none holds a match, but one could lie across them`,
        'bound the repeats, as in \\s{1,100} for \\s+',
      ];
      return { kind: 'error', headline: `cannot tell whether ${reader.name} matches ${quote(pattern)}`, evidence };
    }
    const evidence = whyNoMatch(reader, pattern);
    if (/[$^]/.test(pattern) && search(atEveryLine(pattern)) === 'found')
      evidence.push('it would match with (?m) in front, which makes ^ and $ hold at every line');
    return failed(`${reader.name} does not match ${quote(pattern)}`, evidence);
  },
});
