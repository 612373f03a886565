// Two JSON files: the same values, however they are written.
import { rangedTexts } from '../range.ts';
import type { Recorder } from '../recorder.ts';
import { Findings } from '../tree/findings.ts';
import { IgnorePaths } from '../tree/ignore.ts';
import type { CompareOptions, Comparer, Pair } from '../types.ts';
import { JsonFile } from './file.ts';
import { Gauges } from './gauges.ts';
import { Matcher } from './match.ts';
import { rememberingPaths } from './paths.ts';
import { Survey } from './survey.ts';
import { Walk, WrongGuess } from './walk.ts';

function keyFieldsOf({ compare_mode, key_field = [] }: CompareOptions, recorder: Recorder): readonly string[] {
  const isKeyed = compare_mode === 'key-based';
  if (isKeyed && key_field.length === 0)
    recorder.warn('key-based comparison needs a key_field, so lists were compared in order');
  if (!isKeyed && key_field.length > 0) recorder.warn('key_field had no effect, as compare_mode is not key-based');
  return isKeyed ? key_field : [];
}

export const compareJson: Comparer = async (pair, options, recorder) => {
  const ignore = new IgnorePaths(options.ignore, rememberingPaths());
  const findings = new Findings(options, recorder);
  const keyFields = keyFieldsOf(options, recorder);
  const texts = await rangedTexts(pair, options, recorder);
  if (!texts) return;
  const { tolerances } = findings;
  const isLines = [pair.baseline, pair.actual].some(({ path }) => /\.(jsonl|ndjson)$/i.test(path));
  const open = (side: keyof Pair, gauges?: Gauges) =>
    new JsonFile(
      { text: texts[side], name: pair[side].name, firstLine: texts.firstLine, isLines },
      { ignore, gauges, tick: () => findings.tick() },
      (message) => recorder.warn(message),
    );
  const hasGauges = tolerances.needsScales || tolerances.names.length > 0;
  const baseline = open('baseline', hasGauges ? new Gauges(tolerances, options) : undefined);
  const actual = open('actual');
  const matcher = new Matcher(keyFields, findings);
  const survey = new Survey(baseline, actual, matcher);

  const walk = () =>
    baseline.read((left, leftHolder) =>
      actual.read((right, rightHolder) =>
        new Walk(matcher, findings, survey, [leftHolder, rightHolder]).compare(left, right),
      ),
    );
  // The scales must be known before the first number is judged.
  if (tolerances.needsScales) baseline.read(() => {});
  try {
    walk();
  } catch (error) {
    if (!(error instanceof WrongGuess)) {
      // Where both files have a fault, the baseline's is named.
      baseline.read(() => {});
      throw error;
    }
    findings.forgetNumbers();
    walk();
  }

  findings.finish();
  for (const warning of ignore.warnings()) recorder.warn(warning);
  const ignoresAny = ignore.warnings().length < (options.ignore?.length ?? 0);
  if (ignoresAny && !baseline.hasCompared && !actual.hasCompared)
    throw new Error(`\`ignore\` leaves nothing of ${pair.baseline.name} to compare`);
  if (keyFields.length > 0 && !matcher.usedKeys) {
    recorder.warn(
      `no list of objects has items with the key_field ${keyFields.join(', ')}, so lists were compared in order`,
    );
  }
};
