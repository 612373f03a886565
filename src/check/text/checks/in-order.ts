import { textCheck } from '../define.ts';
import { failed, lineAt, quote, whyNoMatch } from '../evidence.ts';
import { patternFinder } from '../finder.ts';
import { firstHit, scan } from '../scan.ts';

export const inOrder = textCheck({
  description: 'The patterns must be found in this order.',
  schema: ({ some, scanned }) => some(scanned),
  check(patterns, reader) {
    const hits = [...scan(reader.pieces(), patterns.map(patternFinder))];
    const [missed, previous] = [patterns[hits.length], hits.at(-1)];
    if (missed === undefined) return undefined;
    const earlier = firstHit(reader, patternFinder(missed));
    const evidence = [
      ...(previous ? [`item ${hits.length} matched ${lineAt(reader, previous.start)}`] : []),
      ...(earlier
        ? [`it is only seen earlier, first on ${lineAt(reader, earlier.start)}`]
        : whyNoMatch(reader, missed)),
    ];
    const item = `${quote(missed)}, item ${hits.length + 1} of \`in_order\``;
    const headline = `${reader.name} does not match ${item}${previous ? `, after item ${hits.length}` : ''}`;
    return { ...failed(headline, evidence), path: [hits.length] };
  },
});
