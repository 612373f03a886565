import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cli, readResults } from '../support/cli.ts';
import { hasTerminals } from '../support/needs.ts';
import { sandbox } from '../support/sandbox.ts';
import { runs } from '../support/seed.ts';
import { TEXT_CHECKS } from './checks.ts';
import { allFiles, caseFiles, commandLines, dataFiles, instancesOf } from './files.ts';
import { diceFor, generateSuite, plantFaults } from './generator.ts';
import { verdict } from './oracle.ts';
import { FAULTS, textOf } from './program.ts';

const FLAGS = [
  {},
  { strict: true, watched: true },
  { update: true },
  { shuffle: true, retries: 1, shards: 2 },
  { update: true, strict: true, retries: 1 },
  { update: true, strict: true, shards: 2 },
];
const CASES_IN_A_SUITE = 32;
const GREEN = ['skipped', 'passed', 'xfailed'];

function generateTrials(seed, count) {
  const tally = {};
  return Array.from({ length: count }, (_, index) => {
    const dice = diceFor(`${seed} ${index}`);
    const suite = generateSuite(dice, FLAGS[index % FLAGS.length], CASES_IN_A_SUITE);
    return { number: index + 1, suite, faults: plantFaults(dice, suite, tally) };
  });
}

/** The files and commands that show one case's mistake with no other case. */
function reproduction(suite, faults, { testCase, id, fault }, mistake) {
  const alone = { ...suite, cases: [testCase] };
  const files = Object.entries({ ...caseFiles(alone), ...dataFiles(alone, faults) });
  return [
    `${id}: ${mistake}`,
    `Fault: ${fault ? JSON.stringify(fault) : 'none'}. program.sh is in program.ts.`,
    ...commandLines(suite.flags).map((line) => `$ cli-test ${line}`),
    ...files.map(([path, text]) => `--- ${path}\n${text.trimEnd()}`),
  ].join('\n');
}

function mistakeIn(folder, result, { testCase, pathOf }, { statuses, rule, rewrites }) {
  if (!statuses.includes(result?.status))
    return `is ${result?.status}, and should be ${statuses.join(' or ')} (${rule})\n${result?.message}`;
  for (const [path, lines] of Object.entries({ ...testCase.baselines, ...Object.fromEntries(rewrites) })) {
    const stored = readFileSync(join(folder, pathOf(path)), 'utf8');
    const text = testCase.keys.terminal ? stored.replaceAll('\r\n', '\n') : stored;
    if (text !== textOf(lines)) return `${pathOf(path)} should hold (${rule})\n${textOf(lines)}but holds\n${text}`;
  }
}

async function expectTheManualsVerdicts(suite, faults?) {
  const folder = sandbox(allFiles(suite, faults));
  const lines = commandLines(suite.flags);
  for (const line of lines.slice(0, -1)) await cli(folder, line.split(' '));
  const { exitCode, all } = await cli(folder, lines.at(-1).split(' '));
  expect(exitCode, all).toBeLessThan(2);
  const { details } = readResults(folder);
  const instances = instancesOf(suite, faults);
  const reproductions = instances.flatMap((instance) => {
    const result = details.find(({ id }) => id === instance.id);
    const mistake = mistakeIn(folder, result, instance, verdict(suite, instance.testCase, instance.fault));
    return mistake ? [reproduction(suite, faults, instance, mistake)] : [];
  });
  const [shortest] = reproductions.toSorted((a, b) => a.length - b.length);
  if (shortest)
    expect.fail(`${reproductions.length} of ${instances.length} cases are wrong. The shortest is ${shortest}`);
  expect(details).toHaveLength(instances.length);
  expect(exitCode, all).toBe(details.every(({ status }) => GREEN.includes(status)) ? 0 : 1);
}

const trials = generateTrials(fc.readConfigureGlobal().seed, runs(FLAGS.length));

test.for(trials)(
  'suite $number is green, and then red just where a check covers a fault',
  async ({ suite, faults }) => {
    await expectTheManualsVerdicts({ ...suite, flags: { ...suite.flags, strict: true } });
    await expectTheManualsVerdicts(suite, faults);
  },
);

const KEYS = `${hasTerminals ? 'terminal screen ' : ''}type json isolate create merge_stderr retry_delay
  defaults extends abstract import matrix steps before after background wait_for wait stop command run
  retry_count expected_failure transform include exclude replace return_code stdout stderr output files exists baseline
  compare_files requires skip_return_code`.split(/\s+/);

const CHECKS = [...Object.keys(TEXT_CHECKS), 'json', 'baseline', 'compare_files', 'exists: true', 'exists: false'];

const RULES = [
  'skip_return_code',
  ...CHECKS.flatMap((check) => [check, `the case's ${check}`]),
  'return_code',
  "the case's return_code on a foreground step",
  "the case's return_code on a job step",
  'prohibition on a background step',
  'exit 0 when nothing is checked',
  'crash under command',
  'crash under run',
  'server ends by itself',
  'before fails',
  'after fails',
  'strict warning',
  'expected failure',
  'unexpected pass',
  'unexpected pass, and after fails',
  'unexpected pass with a strict warning',
  'retry_count',
  "a step's retry_count",
  '--retries',
  'update',
  'update refused after an unchecked exit',
  'update refused for a shared baseline',
  'unchecked exit',
  'nothing covers it',
];

test('the generator reaches every key and rule, and every fault both red and green', () => {
  const usual = generateTrials(1, 3 * FLAGS.length);
  const yaml = usual.flatMap(({ suite }) => Object.values(caseFiles(suite))).join('');
  expect(KEYS.filter((key) => !new RegExp(`\\b${key}:`).test(yaml))).toEqual([]);
  expect(yaml).toContain('- mask_paths');

  const planted = usual.flatMap(({ suite, faults }) =>
    suite.cases.map((testCase) => ({ ...faults[testCase.name], ...verdict(suite, testCase, faults[testCase.name]) })),
  );
  expect(new Set(planted.map(({ rule }) => rule))).toEqual(new Set(RULES));
  for (const green of [true, false]) {
    const kinds = planted.filter(({ statuses }) => GREEN.includes(statuses[0]) === green).map(({ kind }) => kind);
    expect(new Set(kinds)).toEqual(new Set(Object.keys(FAULTS)));
  }
});
