import { createHash } from 'node:crypto';
import { hasTerminals } from '../support/needs.ts';
import { TEXT_CHECKS, transformed } from './checks.ts';
import { verdict } from './oracle.ts';
import { behaviour, FAULTS } from './program.ts';

export function diceFor(seed) {
  let count = 0;
  const next = () => createHash('sha256').update(`${seed} ${count++}`).digest().readUInt32BE() / 2 ** 32;
  const pick = (list) => list[Math.floor(next() * list.length)];
  const chance = (share) => next() < share;
  return { pick, chance, maybe: (share, make) => (chance(share) ? make() : undefined) };
}

/** Without its undefined values. Undefined if there is no other. */
function compact(map) {
  const entries = Object.entries(map).filter(([, value]) => value !== undefined);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

const TRANSFORMS = [
  'sort',
  { include: ' (start|value|done)' },
  { exclude: '^ERROR' },
  { replace: { pattern: 'value \\d', with: 'value 5' } },
];

/** Checks that hold for these healthy commands. `baselineOf` stores lines, and gives their path. */
function expectedOf({ pick, maybe, chance }, commands, baselineOf, baselineShare) {
  const inFront = commands.filter(({ role }) => commands.length === 1 || role === 'foreground');
  const lines = inFront.flatMap((command) => behaviour(command).stdout);
  const text = () => {
    const transform = maybe(0.3, () => [pick([...TRANSFORMS, 'mask_paths'])]);
    const healthy = { name: pick(inFront).name, lines: transformed(transform, lines), pick };
    const checks = Array.from({ length: pick([1, 1, 2]) }, () => pick(Object.entries(TEXT_CHECKS)));
    return { transform, ...Object.fromEntries(checks.map(([key, { write }]) => [key, write(healthy)])) };
  };
  const [[path, content], [jsonPath, [json]]] = Object.entries(behaviour(pick(commands)).files);
  const file = () =>
    chance(baselineShare)
      ? chance(0.5)
        ? { path, baseline: baselineOf(content) }
        : { path: jsonPath, type: 'json', baseline: baselineOf([json.replace(' ', '')]) }
      : pick([
          { path },
          { path: jsonPath, json: { result: 'good' } },
          { path, not_contains: 'ERROR' },
          { path: path.replace('.txt', '.core'), exists: false },
        ]);
  const { code, role, showsFolder } = inFront.at(-1);
  const golden = () => {
    const transform = maybe(0.3, () => [pick(TRANSFORMS)]);
    if (showsFolder) return { transform: ['mask_paths', ...(transform ?? [])] };
    return transform ? { transform } : { type: maybe(0.4, () => 'binary') };
  };
  return compact({
    return_code: maybe(role === 'server' ? 0 : 0.4, () => pick([code, code === 0 ? [0, 1] : '!=0'])),
    stdout: chance(baselineShare) ? { ...golden(), baseline: baselineOf(lines) } : maybe(0.5, text),
    output: maybe(0.25, text),
    stderr: maybe(0.15, () => pick([{ equals: '' }, { not_contains: 'ERROR' }])),
    files: maybe(0.3, () => [file()]),
    compare_files: maybe(baselineShare, () => [{ actual: path, baseline: baselineOf(content) }]),
  });
}

/** Keys for `defaults` or an abstract case. */
function inherited({ pick, maybe }) {
  const checks = [{ not_contains: 'ERROR' }, { not_matches: 'value [6-9]$' }, { count: { pattern: 'ERROR', is: 0 } }];
  return compact({
    retry_count: maybe(0.15, () => 1),
    expected: compact({
      return_code: maybe(0.4, () => 0),
      [pick(['stdout', 'output'])]: maybe(0.7, () => pick(checks)),
    }),
  });
}

function draftCase(dice, suite, name) {
  const { pick, chance, maybe } = dice;
  const { update, shards } = suite.flags;
  const file = pick(suite.files);
  const variants = maybe(0.2, () => ['a', 'b']);
  // One shard cannot know which baselines the others match.
  const sharesBaselines = variants && !(update && shards) && chance(0.6);
  const baselines = {};
  const baselineOf = (lines) => {
    const variant = variants && !sharesBaselines ? '-{variant}' : '';
    const path = `golden/${name}${variant}-${Object.keys(baselines).length}.txt`;
    baselines[path] = lines;
    return path;
  };
  const checksOf = (commands) => expectedOf(dice, commands, baselineOf, update ? 0.4 : 0.1);
  const showsFolder = chance(0.4);
  const command = (name, role) => ({
    name,
    showsFolder,
    role,
    key: pick(['command', 'run']),
    code: role !== 'server' && chance(0.15) ? 2 : 0,
  });
  const hook = (name) => ({
    ...command(name, 'hook'),
    code: 0,
    expected: maybe(0.4, () => ({ stdout: { contains: 'done' } })),
  });

  const hasSteps = chance(0.65);
  const expected_failure = maybe(0.15, () => true);
  const commands = [
    hasSteps && maybe(0.35, () => command('server', 'server')),
    hasSteps && maybe(0.4, () => command('job', 'job')),
    command('first', 'foreground'),
    hasSteps && maybe(0.4, () => command('second', 'foreground')),
  ].filter(Boolean);
  for (const step of hasSteps ? commands : []) {
    step.expected = maybe(0.6, () => checksOf([step]));
    // The manual does not say whether a step is tried again for an exit that it leaves to the case.
    const mayRetry = !expected_failure && (step.expected || step !== commands.at(-1));
    if (step.role === 'foreground') step.retries = maybe(mayRetry ? 0.25 : 0, () => 1);
    else Object.assign(step, { checkedAtEnd: chance(0.5), waitsApart: chance(0.5), stopped: chance(0.6) });
  }
  return {
    name,
    file,
    variants,
    faultyVariant: variants && pick(variants),
    baselines,
    sharesBaselines,
    hasSteps,
    commands,
    endsWithWait: commands.some(({ role }) => role === 'job') && chance(0.6),
    before: maybe(0.15, () => hook('before')),
    after: maybe(expected_failure ? 0.6 : 0.15, () => hook('after')),
    creates: chance(0.2),
    keys: {
      resources: suite.flags.shuffle && { uses: { gpu: hasSteps ? 1 : 2 } },
      isolate: maybe(0.4, () => true),
      extends: file.base && maybe(0.5, () => 'base'),
      retry_count: maybe(0.25, () => pick([0, 1, 1])),
      expected_failure,
      skip_return_code: maybe(0.3, () => 77),
      requires: maybe(0.15, () => ({ programs: ['sh'], files: ['program.sh'] })),
      expected: maybe(0.8, () => checksOf(commands)),
    },
  };
}

/** Unless it checks stderr, which would be an error. */
function mergeStreams({ keys, commands }, key, { pick }) {
  if ([keys, ...commands].some(({ expected }) => expected?.stderr)) return;
  keys[key] = true;
  for (const command of commands) command.merged = true;
  if (key !== 'terminal') return;
  // The program's few plain lines all fit on the screen.
  for (const owner of [keys, ...commands].filter(({ expected }) => expected)) {
    // As bytes, a terminal's line ends differ from the baseline's.
    delete owner.expected.stdout?.type;
    const { [pick(['stdout', 'stdout', 'output'])]: screen, ...others } = owner.expected;
    owner.expected = compact({ ...others, screen });
  }
}

/** Every fault that can be planted in a case. One that happens `once` spares the next try. */
function faultsOf({ commands, before, after, faultyVariant: variant }) {
  return [before, ...commands, after].filter(Boolean).flatMap(({ name, role }) =>
    Object.keys(FAULTS).flatMap((kind) => {
      const fault = { kind, command: name, variant };
      // The manual does not say whether warnings and hooks lead to a retry, or what a background step may leave behind.
      if (kind === 'leftover process') return role === 'foreground' ? [fault] : [];
      return role === 'hook' ? [fault] : [fault, { ...fault, once: true }];
    }),
  );
}

/** A suite that the manual calls green. A case that is expected to fail has a `knownBug`. */
export function generateSuite(dice, flags, size) {
  const imported = (path) => ({ path, defaults: dice.maybe(0.4, () => inherited(dice)), base: inherited(dice) ?? {} });
  const files = [
    { path: 'cases.yaml', defaults: dice.maybe(0.3, () => inherited(dice)) },
    imported('a.yaml'),
    imported('b.yaml'),
  ];
  const suite = { flags, files, cases: [], baselines: {} };
  while (suite.cases.length < size) {
    const draft = draftCase(dice, suite, `case${suite.cases.length}`);
    const mergedBy = ['merge_stderr', hasTerminals && 'terminal'][suite.cases.length % 4];
    if (mergedBy) mergeStreams(draft, mergedBy, dice);
    Object.assign(suite.baselines, draft.baselines);
    const gives = (status, fault?) => verdict(suite, draft, fault).statuses.includes(status);
    if (!draft.keys.expected_failure) {
      if (gives('passed')) suite.cases.push(draft);
    } else if (gives('xpassed')) {
      const knownBug = dice.pick(faultsOf(draft).filter((fault) => !fault.once && gives('xfailed', fault)));
      suite.cases.push({ ...draft, knownBug });
    }
  }
  return suite;
}

/**
 * One fault for each case, by name. Left to chance, most would meet the same few rules, so each goes where
 * the fewest have gone. `tally` counts that.
 */
export function plantFaults(dice, suite, tally) {
  const planted = suite.cases.map((testCase) => {
    const choices = faultsOf(testCase).map((fault) => {
      const { rule, statuses } = verdict(suite, testCase, fault);
      const marks = [rule, `${fault.kind}: ${statuses}`];
      return { fault, marks, novelty: marks.reduce((sum, mark) => sum + 1 / (1 + (tally[mark] ?? 0)), 0) };
    });
    const most = Math.max(...choices.map(({ novelty }) => novelty));
    const { fault, marks } = dice.pick(choices.filter(({ novelty }) => novelty === most));
    for (const mark of marks) tally[mark] = (tally[mark] ?? 0) + 1;
    return [testCase.name, fault];
  });
  return Object.fromEntries(planted);
}
