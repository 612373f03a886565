import { textCheck } from '../define.ts';
import { failed, lineAt, quote } from '../evidence.ts';
import { firstMatchFinder } from '../finder.ts';
import { firstHit } from '../scan.ts';

export const notMatches = textCheck({
  description: 'None of these patterns may be found. `^` and `$` match at every line.',
  schema: ({ forbiddenPattern }) => forbiddenPattern,
  takesList: true,
  patternOf: (pattern) => pattern,
  forbids: (pattern) => pattern,
  check(pattern, reader) {
    const hit = firstHit(reader, firstMatchFinder(pattern));
    return hit && failed(`${reader.name} matches ${quote(pattern)}, and must not`, [lineAt(reader, hit.start)]);
  },
});
