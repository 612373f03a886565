// Checks that look for a text or a pattern.
import { LIMITS } from '../../limits.ts';
import { atEveryLine, searchTree } from '../../pattern/compile.ts';
import { plainText } from '../../pattern/literal.ts';
import { searchText } from '../../pattern/search.ts';
import { formatBytes, plural } from '../../text/format.ts';
import { readCodeRule } from '../exit-codes.ts';
import type { Message } from '../types.ts';
import { lineAt, nearestLine, quote } from './evidence.ts';
import { scan } from './scan.ts';
import type { CountCheck } from './schema.ts';
import { type Hit, type Sought, soughtOnce, soughtPattern, soughtText } from './sought.ts';
import type { View } from './view.ts';

const LISTED_MATCHES = 3;

export const failed = (headline: string, evidence: readonly string[]): Message => ({
  kind: 'failed',
  headline,
  evidence,
});

function first(view: View, sought: Sought): Hit | undefined {
  const [hit] = scan(view.pieces(), [sought]);
  return hit;
}

const returnHint = (wanted: string): string[] =>
  /\r|(?<!\\)\\r\\n/.test(wanted) ? ['line ends are read as \\n, so the text holds no \\r'] : [];

export const ESCAPE_HINT = 'it is there as plain text, but is read as a pattern: put \\ before each of ()[]{}.*+?|^$\\';

/** Evidence for a pattern that matches nowhere. */
export function whyNoMatch(view: View, pattern: string): string[] {
  const unanchored = pattern.replace(/^\^|\$$/g, '');
  const plain = first(view, soughtText(/[[(*+?|{]/.test(unanchored) ? unanchored : pattern));
  if (plain) return [lineAt(view, plain.start), ESCAPE_HINT];
  return [...nearestLine(view, plainText(searchTree(pattern))), ...returnHint(pattern)];
}

export function contains(wanted: string, view: View): Message | undefined {
  if (first(view, soughtText(wanted))) return undefined;
  return failed(`${view.name} does not contain ${quote(wanted)}`, [
    ...nearestLine(view, wanted),
    ...returnHint(wanted),
  ]);
}

export function notContains(forbidden: string, view: View): Message | undefined {
  const hit = first(view, soughtText(forbidden));
  return hit && failed(`${view.name} contains ${quote(forbidden)}, and must not`, [lineAt(view, hit.start)]);
}

export function matches(pattern: string, view: View): Message | undefined {
  const search = (source: string) => searchText(source, () => view.pieces(), view.progress);
  const presence = search(pattern);
  if (presence === 'found') return undefined;
  if (presence === 'unknown') {
    const evidence = [
      `text past ${formatBytes(LIMITS.patternWindowChars)} is searched in parts; none holds a match, but one could lie across them`,
      'bound the repeats, as in \\s{1,100} for \\s+',
    ];
    return { kind: 'error', headline: `cannot tell whether ${view.name} matches ${quote(pattern)}`, evidence };
  }
  const evidence = whyNoMatch(view, pattern);
  if (/[$^]/.test(pattern) && search(atEveryLine(pattern)) === 'found')
    evidence.push('it would match with (?m) in front, which makes ^ and $ hold at every line');
  return failed(`${view.name} does not match ${quote(pattern)}`, evidence);
}

export function notMatches(pattern: string, view: View): Message | undefined {
  const hit = first(view, soughtOnce(pattern));
  return hit && failed(`${view.name} matches ${quote(pattern)}, and must not`, [lineAt(view, hit.start)]);
}

export function inOrder(patterns: readonly string[], view: View): Message | undefined {
  const hits = [...scan(view.pieces(), patterns.map(soughtPattern))];
  const [missed, previous] = [patterns[hits.length], hits.at(-1)];
  if (missed === undefined) return undefined;
  const earlier = first(view, soughtPattern(missed));
  const evidence = [
    ...(previous ? [`item ${hits.length} matched ${lineAt(view, previous.start)}`] : []),
    ...(earlier ? [`it is only seen earlier, first on ${lineAt(view, earlier.start)}`] : whyNoMatch(view, missed)),
  ];
  const item = `${quote(missed)}, item ${hits.length + 1} of \`in_order\``;
  const headline = `${view.name} does not match ${item}${previous ? `, after item ${hits.length}` : ''}`;
  return { ...failed(headline, evidence), path: [hits.length] };
}

export function count({ pattern, is }: CountCheck, view: View): Message | undefined {
  const listed: number[] = [];
  let total = 0;
  for (const { start } of scan(view.pieces(), [soughtPattern(pattern)], { repeat: true })) {
    if (++total <= LISTED_MATCHES) listed.push(start);
  }
  if (readCodeRule(is)?.accepts(total)) return undefined;
  const evidence = total === 0 ? whyNoMatch(view, pattern) : [...new Set(listed.map((start) => lineAt(view, start)))];
  if (total > listed.length) evidence.push(`and ${plural(total - listed.length, 'more match', 'more matches')}`);
  return failed(`${view.name} matches ${quote(pattern)} ${plural(total, 'time')}, expected ${is}`, evidence);
}
