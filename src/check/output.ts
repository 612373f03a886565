// Checks on what a command printed.
import { messageOf } from '../errors.ts';
import { type TextFile, textFile } from '../io/text-stream.ts';
import { LIMITS, MIB } from '../limits.ts';
import { offload } from '../offload/offload.ts';
import { JobTimeout } from '../offload/pool.ts';
import { clip, formatBytes } from '../text/format.ts';
import { describeEvidence } from './evidence.ts';
import { findTexts, type Search } from './find.ts';
import type { Check, Remark, Subject } from './types.ts';

const outputOf = ({ logs }: Subject): TextFile[] =>
  logs.flatMap(({ stdout, stderr }) => [textFile(stdout), textFile(stderr)]);

const sizeOf = (files: readonly TextFile[]): number => files.reduce((sum, { bytes }) => sum + bytes, 0);

const quote = (text: string): string =>
  `"${clip(text, LIMITS.evidenceChars).replaceAll('\n', '\\n').replaceAll('\r', '\\r')}"`;

const EMPTY: Remark = { kind: 'warning', headline: 'this text is empty, so it checks nothing' };

function judge(search: Search, verb: string, wanted: string): Remark[] {
  if (wanted === '') return [EMPTY];
  if (search.presence === 'found') return [];
  if (search.presence === 'absent') {
    const evidence = describeEvidence(search.evidence);
    if (/\r|(?<!\\)\\r\\n/.test(wanted)) evidence.push('line ends in the output are read as \\n, so it holds no \\r');
    return [{ kind: 'failed', headline: `the output does not ${verb} ${quote(wanted)}`, evidence }];
  }
  const evidence = [
    `output past ${formatBytes(LIMITS.patternWindowChars)} is searched in parts; none holds a match, but one could lie across them`,
    'bound the repeats, as in \\s{1,100} for \\s+',
  ];
  return [{ kind: 'error', headline: `cannot tell whether the output matches ${quote(wanted)}`, evidence }];
}

const atItem = (remarks: readonly Remark[], index: number): Remark[] =>
  remarks.map((remark) => ({ ...remark, path: [index] }));

export const checkOutputContains: Check<readonly string[]> = async (texts, subject) => {
  const input = { files: outputOf(subject), texts };
  const small = sizeOf(input.files) <= LIMITS.inlineSearchBytes;
  const searches = await (small ? findTexts(input) : offload('findTexts', input, { signal: subject.signal }));
  return searches.flatMap((search, index) => atItem(judge(search, 'contain', texts[index] ?? ''), index));
};

async function checkPattern(pattern: string, files: readonly TextFile[], signal: AbortSignal): Promise<Remark[]> {
  const timeoutSeconds = LIMITS.patternSeconds + Math.floor(Math.min(sizeOf(files), LIMITS.patternWindowChars) / MIB);
  try {
    return judge(await offload('findPattern', { files, pattern }, { signal, timeoutSeconds }), 'match', pattern);
  } catch (error) {
    if (!(error instanceof JobTimeout)) {
      return [{ kind: 'error', headline: `the pattern ${quote(pattern)} could not be checked: ${messageOf(error)}` }];
    }
    const evidence = [
      'it backtracks too much: avoid a repeat within a repeat, as in (a+)+, and several .* on long lines',
    ];
    return [
      { kind: 'error', headline: `the pattern ${quote(pattern)} was stopped after ${timeoutSeconds} s`, evidence },
    ];
  }
}

export const checkOutputMatches: Check<readonly string[]> = async (patterns, subject) => {
  const files = outputOf(subject);
  const remarks: Remark[] = [];
  for (const [index, pattern] of patterns.entries()) {
    remarks.push(...atItem(await checkPattern(pattern, files, subject.signal), index));
  }
  return remarks;
};
