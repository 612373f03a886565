import { textCheck } from '../define.ts';
import { failed, lineAt, quote } from '../evidence.ts';
import { textFinder } from '../finder.ts';
import { firstHit } from '../scan.ts';

export const notContains = textCheck({
  description: 'None of these texts may appear.',
  schema: ({ literal }) => literal,
  takesList: true,
  isLinear: true,
  forbids: (text) => text,
  check(forbidden, reader) {
    const hit = firstHit(reader, textFinder(forbidden));
    return hit && failed(`${reader.name} contains ${quote(forbidden)}, and must not`, [lineAt(reader, hit.start)]);
  },
});
