import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { KIB, LIMITS, MIB } from '../../src/limits.ts';

const rows = readFileSync(new URL('../../docs/7-reference/limits.md', import.meta.url), 'utf8')
  .split('\n')
  .map((line) => line.split('|').map((cell) => cell.trim()));

/** The start of a row's subject, and the figures that its limit starts with. */
const FIGURES = {
  'A file': [LIMITS.caseFileBytes / MIB],
  Nesting: [LIMITS.caseFileNesting],
  'Values that YAML': [LIMITS.aliasedValues],
  'Imports within': [LIMITS.importDepth],
  Combinations: [LIMITS.matrixSize],
  'Cases and imports': [LIMITS.cases],
  'Pairs of cases': [LIMITS.dependencyLinks],
  'One value': [LIMITS.expandedCharacters],
  'A step': [LIMITS.defaultTimeoutSeconds],
  'A `wait_for`': [LIMITS.defaultWaitSeconds],
  'What one case prints': [LIMITS.outputMb],
  Shards: [LIMITS.shards],
  'The history file': [LIMITS.historyBytes / MIB],
  'Runs of each case': [LIMITS.historyRuns],
  'One pattern': [LIMITS.patternSeconds],
  '`filter`': [LIMITS.patternSeconds],
  'Groups within': [LIMITS.patternNesting],
  'A comparison': [LIMITS.silentComparisonSeconds],
  'A line': [LIMITS.lineBytes / MIB],
  '`sort`': [LIMITS.sortedLines, LIMITS.sortedChars / MIB],
  'One insertion': [LIMITS.lookaheadLines, LIMITS.lookaheadBytes / MIB],
  'One row': [LIMITS.csvRowBytes / MIB, LIMITS.csvColumns],
  'JSON that is': [LIMITS.jsonBytes / MIB, LIMITS.jsonValues],
  'Paths or columns': [LIMITS.jsonValues],
  'Paths with no index': [LIMITS.jsonKeyScales],
  'One JSON string': [LIMITS.jsonBytes / MIB],
  'Keys of one JSON': [LIMITS.jsonKeys],
  'XML text': [LIMITS.xmlTextBytes / MIB],
  'What XML entities': [LIMITS.xmlEntityChars],
  'Nesting of values': [LIMITS.treeDepth],
  'Items or elements': [LIMITS.alignmentItems, LIMITS.xmlReadAheadBytes / KIB],
  'JSON items': [LIMITS.alignmentItems],
  'One call': [LIMITS.pluginSeconds],
  'What a check reads': [LIMITS.pluginReadBytes / MIB],
  "A check's message": [LIMITS.pluginMessageChars],
  "One attempt's output": [LIMITS.excerptHeadBytes / KIB, LIMITS.excerptTailBytes / KIB],
  'The output of all passes': [LIMITS.wholeExcerptsChars / MIB],
  'The comparisons of all': [LIMITS.wholeFailuresChars / MIB],
  'Output and diffs': [LIMITS.reportDetailLength / MIB],
  'The new text': [LIMITS.acceptedTextChars],
  '`accept.json`': [LIMITS.manifestBytes / MIB],
  'All uploads': [LIMITS.uploadSeconds],
  Annotations: [LIMITS.annotations],
  'The job summary': [LIMITS.summaryBytes / KIB],
};

test('the table of limits gives the figures that the code uses', () => {
  const written = Object.entries(FIGURES).map(([subject, { length }]) => {
    const limit = rows.find(([, , what]) => what?.startsWith(subject))?.[3] ?? '';
    return [subject, limit.replaceAll(',', '').match(/\d+/g)?.slice(0, length).map(Number)];
  });
  expect(Object.fromEntries(written)).toEqual(FIGURES);
});
