import { textCheck } from '../define.ts';
import { failed, nearestLine, quote, returnHint } from '../evidence.ts';
import { textFinder } from '../finder.ts';
import { firstHit } from '../scan.ts';

export const contains = textCheck({
  description: 'Each text must appear.',
  schema: ({ literal }) => literal,
  takesList: true,
  isLinear: true,
  check(wanted, reader) {
    if (firstHit(reader, textFinder(wanted))) return undefined;
    return failed(`${reader.name} does not contain ${quote(wanted)}`, [
      ...nearestLine(reader, wanted),
      ...returnHint(wanted),
    ]);
  },
});
