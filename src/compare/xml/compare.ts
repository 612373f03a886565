// Two XML files: the same elements in order, the same attributes, the same text.
import { InputError } from '../../errors.ts';
import { readAt } from '../../io/block-file.ts';
import { detectEncoding, plainName } from '../../io/encoding.ts';
import { sourceOf } from '../../io/text-source.ts';
import { KIB } from '../../limits.ts';
import { rangedTexts } from '../range.ts';
import { Findings } from '../tree/findings.ts';
import { IgnorePaths } from '../tree/ignore.ts';
import type { Comparer, Pair, Side } from '../types.ts';
import { Gauges } from './gauges.ts';
import { XML_PATHS } from './paths.ts';
import { XmlReader } from './read.ts';
import { Walk } from './walk.ts';

function declaredEncoding({ path }: Side): string | undefined {
  const head = readAt(path, 0, KIB).toString('latin1');
  return /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([\w.-]+)["']/.exec(head)?.[1];
}

/** An editor that saves in another encoding leaves the declaration as it was. */
function isFalselyUtf8({ path }: Side, declared = ''): boolean {
  return (
    plainName(declared) === 'utf8' && detectEncoding(readAt(path, 0, 64 * KIB), 'head').encoding === 'windows-1252'
  );
}

function* reporting(pieces: Iterable<Buffer>, progress: () => void): Generator<Buffer, void> {
  for (const piece of pieces) {
    progress();
    yield piece;
  }
}

export const compareXml: Comparer = async (pair, options, recorder) => {
  const ignore = new IgnorePaths(options.ignore, XML_PATHS);
  const findings = new Findings(options, recorder);
  const declared = { baseline: declaredEncoding(pair.baseline), actual: declaredEncoding(pair.actual) };
  const texts = await rangedTexts(pair, options, recorder, declared);
  if (!texts) return;
  const open = (side: keyof Pair) => {
    const text = sourceOf(() => reporting(texts[side].bytes(), recorder.progress));
    return new XmlReader({ name: pair[side].name, text, firstLine: texts.firstLine }, ignore);
  };
  const gauges = new Gauges(findings.tolerances);
  if (findings.tolerances.needsScales) {
    const reader = open('baseline');
    try {
      gauges.measure(reader);
    } finally {
      reader.close();
    }
  }
  const [baseline, actual] = [open('baseline'), open('actual')];
  try {
    if (![baseline, actual].some((reader) => reader.childrenOf(reader.document).peek(0))) {
      throw new InputError(
        `\`ignore\` leaves nothing of ${pair.baseline.name} to compare. Name something below the root element`,
      );
    }
    new Walk(baseline, actual, findings, gauges).content(baseline.document, actual.document);
  } finally {
    baseline.close();
    actual.close();
  }
  const [expected = null, found = null] = [baseline, actual].map(({ doctype }) => doctype?.defaults.join('; ') || null);
  if (expected !== found) findings.differ('DOCTYPE', 'attribute_defaults', texts.firstLine, expected, found);
  findings.finish();
  if (recorder.baselineLine !== undefined && options.encoding === undefined) {
    for (const side of ['baseline', 'actual'] as const) {
      if (!isFalselyUtf8(pair[side], declared[side])) continue;
      recorder.warn(`${pair[side].name} declares UTF-8, but was saved in another encoding. Save it as UTF-8`);
    }
  }
  for (const warning of ignore.warnings()) recorder.warn(warning);
};
