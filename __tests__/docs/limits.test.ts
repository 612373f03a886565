import { expect, test } from 'vitest';
import { parseOptions } from '../../src/engine/options.ts';
import { KIB, LIMITS, MIB } from '../../src/limits.ts';
import { read } from './pages.ts';

const GIB = 1024 * MIB;
const defaults = parseOptions({ cases: ['tests'] });

const rows = read('docs/7-reference/limits.md')
  .split('\n')
  .map((line) => line.split('|').map((cell) => cell.trim()));

/** The start of a row's subject, and the figures that its value starts with. */
const FIGURES = {
  'The time of a step': [LIMITS.defaultTimeoutSeconds],
  'The time of a `wait_for`': [LIMITS.defaultWaitSeconds],
  'The output of one case': [defaults.maxOutputMb],
  'The size of one zip': [defaults.maxArchiveMb],
  'The size of all zips': [defaults.maxTotalArchiveMb],
  'The number of zips': [defaults.maxArchives],
  'The time of a call': [LIMITS.pluginSeconds],
  'The size of a case file': [LIMITS.caseFileBytes / MIB],
  'Nesting in a case file': [LIMITS.caseFileNesting],
  'Values that YAML': [LIMITS.aliasedValues],
  'Imports within': [LIMITS.importDepth],
  Combinations: [LIMITS.matrixSize],
  'Cases and imports': [LIMITS.cases],
  'Pairs of cases': [LIMITS.dependencyLinks],
  'One value': [LIMITS.expandedCharacters],
  Shards: [LIMITS.shards],
  'Live output of': [LIMITS.liveBytes / KIB],
  'A line of live': [LIMITS.liveLineChars],
  'Live output that waits': [LIMITS.liveBacklogBytes / MIB],
  'The [history]': [LIMITS.historyBytes / MIB],
  'Runs of each case': [LIMITS.historyRuns],
  'The time of one search': [LIMITS.patternSeconds],
  'The time of `filter`': [LIMITS.patternSeconds],
  'Groups within': [LIMITS.patternNesting],
  'Text that is searched': [LIMITS.patternWindowChars / MIB],
  'The overlap': [LIMITS.patternOverlapChars / MIB],
  'A comparison': [LIMITS.silentComparisonSeconds],
  'What a gzip': [LIMITS.unpackedGzipBytes / GIB],
  'A line, for': [LIMITS.lineBytes / MIB],
  'A line that differs': [LIMITS.lineBytes / MIB],
  'What `sort`': [LIMITS.sortedLines, LIMITS.sortedChars / MIB],
  'Lines inserted': [LIMITS.lookaheadLines, LIMITS.lookaheadBytes / MIB],
  'Named columns': [LIMITS.textColumns],
  'Tables in one block': [LIMITS.textColumns],
  "A table's header": [LIMITS.textHeaderChars / KIB],
  'One row': [LIMITS.csvRowBytes / MIB, LIMITS.csvColumns],
  'Rows inserted': [LIMITS.alignmentItems, LIMITS.lookaheadBytes / MIB],
  'Differing rows': [LIMITS.alignmentSearches],
  'Rows whose partner': [LIMITS.csvWaitingBytes / GIB],
  'Such rows': [LIMITS.csvRepeatedKeyRows],
  'JSON in memory': [LIMITS.jsonBytes / MIB, LIMITS.jsonValues],
  'One JSON string': [LIMITS.jsonBytes / MIB],
  'JSON paths or columns': [LIMITS.jsonValues],
  'The text of a `json` check': [LIMITS.jsonBytes / MIB],
  'JSON paths outside': [LIMITS.jsonKeyScales],
  'Keys of one JSON': [LIMITS.jsonKeys],
  'XML text': [LIMITS.xmlTextBytes / MIB],
  'What XML entities': [LIMITS.xmlEntityChars],
  'Nesting of values': [LIMITS.treeDepth],
  'Items or elements': [LIMITS.alignmentItems, LIMITS.xmlReadAheadBytes / KIB],
  'How far a JSON item': [LIMITS.alignmentItems],
  'Columns of an array': [LIMITS.arrayColumns],
  'A compressed block': [LIMITS.vtkBlockBytes / MIB],
  'XML elements in a VTK': [LIMITS.vtkElements],
  'Values in a mesh': [LIMITS.vtkUnorderedValues],
  'An XDMF file': [LIMITS.xdmfBytes / MIB],
  'Elements of an XDMF': [LIMITS.xdmfElements],
  'The header of a `.npy`': [LIMITS.npyHeaderBytes / MIB],
  'One element of a NumPy': [LIMITS.largestSlabBytes / MIB],
  'A `.npz`': [LIMITS.zipEntries, LIMITS.unpackedGzipBytes / GIB],
  'The header of a classic': [LIMITS.netcdfHeaderBytes / MIB],
  Pixels: [LIMITS.imagePixels, LIMITS.imageSide],
  'Output that a check reads': [LIMITS.pluginReadBytes / MIB],
  "A check's message": [LIMITS.pluginMessageChars],
  'The output of one attempt': [LIMITS.excerptHeadBytes / KIB, LIMITS.excerptTailBytes / KIB],
  'The output of all passing': [LIMITS.wholeExcerptsChars / MIB],
  'The comparison details': [LIMITS.wholeFailuresChars / MIB],
  'The messages of all': [LIMITS.wholeFailuresChars / MIB],
  'Output and diffs': [LIMITS.reportDetailLength / MIB],
  'Files in one zip': [LIMITS.archiveFiles],
  'The new text': [LIMITS.acceptedTextChars],
  '`accept.json`': [LIMITS.manifestBytes / MIB],
  'The time of all uploads': [LIMITS.uploadSeconds],
  Annotations: [LIMITS.annotations],
  'The job summary': [LIMITS.summaryBytes / KIB],
};

test('the tables of limits give the figures that the code uses', () => {
  const written = Object.entries(FIGURES).map(([subject, { length }]) => {
    const limit = rows.find(([, what]) => what?.startsWith(subject))?.[2] ?? '';
    return [subject, limit.replaceAll(',', '').match(/\d+/g)?.slice(0, length).map(Number)];
  });
  expect(Object.fromEntries(written)).toEqual(FIGURES);
});
