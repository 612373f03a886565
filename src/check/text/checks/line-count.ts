import { plural } from '../../../text/format.ts';
import { readCodeRule } from '../../exit-codes.ts';
import { textCheck } from '../define.ts';
import { failed, showLine } from '../evidence.ts';
import { countBreaks } from '../reader.ts';

export const lineCount = textCheck({
  description: 'The number of lines, or a comparison such as `">=3"`.',
  schema: ({ amount }) => amount,
  isLinear: true,
  acceptsEmpty: true,
  check(rule, reader) {
    let [total, isOpen] = [0, false];
    for (const piece of reader.pieces()) {
      total += countBreaks(piece);
      isOpen = !piece.endsWith('\n');
    }
    if (isOpen) total++;
    if (readCodeRule(rule)?.accepts(total)) return undefined;
    const last = reader.lastFilledLine();
    return failed(
      `${reader.name} has ${plural(total, 'line')}, expected ${rule}`,
      last ? [`it ends with ${showLine(last)}`] : [],
    );
  },
});
