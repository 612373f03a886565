import { compilePattern } from '../../../pattern/compile.ts';
import { textCheck } from '../define.ts';
import { ESCAPE_HINT, failed, oddities, quote, showLine } from '../evidence.ts';
import { requireWhole } from '../reader.ts';

export const lastLine = textCheck({
  description: 'Each pattern must be found in the last line that is not blank.',
  schema: ({ pattern }) => pattern,
  takesList: true,
  patternOf: (pattern) => pattern,
  check(pattern, reader) {
    const last = reader.lastFilledLine();
    if (last && compilePattern(pattern).test(requireWhole(last, 'last_line').text)) return undefined;
    const evidence = last
      ? [showLine(last), ...(last.text.includes(pattern) ? [ESCAPE_HINT] : oddities(last.text))]
      : [`${reader.name} was empty or only white space`];
    return failed(`the last line of ${reader.name} does not match ${quote(pattern)}`, evidence);
  },
});
