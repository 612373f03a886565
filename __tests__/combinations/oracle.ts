// What the manual says of a case. It must take nothing from src/.
import { fitsCode, TEXT_CHECKS, transformed } from './checks.ts';
import { behaviour, textOf } from './program.ts';

const isMap = (value) => value?.constructor === Object;

/** Maps merge, and all else replaces. */
function merged(under, over) {
  if (!isMap(under) || !isMap(over)) return over ?? under;
  return Object.fromEntries(Object.keys({ ...under, ...over }).map((key) => [key, merged(under[key], over[key])]));
}

function keysOf(suite, { file, keys }) {
  const layers = [suite.files[0].defaults, file.defaults, keys.extends && file.base, keys];
  return layers.reduce(merged, {});
}

function streamsOf(runs) {
  const [stdout, stderr] = ['stdout', 'stderr'].map((stream) => runs.flatMap((run) => run[stream]));
  return { stdout, stderr, output: [...stdout, ...stderr], screen: stdout };
}

/** Each finding names its `rule`. One with `rewrite` is only a difference from a baseline. */
function* textFindings(suite, { transform, baseline, type, json, ...checks }, lines) {
  const seen = transformed(transform, lines);
  if (json && JSON.parse(textOf(seen)).result !== json.result) yield { rule: 'json' };
  const read = (each) => (type === 'json' ? JSON.stringify(JSON.parse(textOf(each))) : textOf(each));
  for (const [key, { holds }] of Object.entries(TEXT_CHECKS))
    if (key in checks && !holds(checks[key], seen)) yield { rule: key };
  if (baseline && read(seen) !== read(transformed(transform, suite.baselines[baseline])))
    yield { rule: 'baseline', rewrite: [baseline, lines] };
}

function* outputFindings(suite, expected, streams, files) {
  for (const [stream, lines] of Object.entries(streams)) yield* textFindings(suite, expected[stream] ?? {}, lines);
  for (const { path, exists = true, ...checks } of expected.files ?? []) {
    if (exists !== path in files) yield { rule: `exists: ${exists}` };
    else if (exists) yield* textFindings(suite, checks, files[path]);
  }
  for (const { actual, baseline } of expected.compare_files ?? []) {
    if (!(actual in files)) yield { rule: 'compare_files' };
    else
      for (const found of textFindings(suite, { baseline }, files[actual])) yield { ...found, rule: 'compare_files' };
  }
}

function* backgroundFindings(expected, run) {
  for (const [stream, lines] of Object.entries(streamsOf([run]))) {
    const checks = expected[stream] ?? {};
    for (const [key, { forbids, holds }] of Object.entries(TEXT_CHECKS))
      if (key in checks && forbids?.(checks[key]) && !holds(checks[key], transformed(checks.transform, lines)))
        yield { rule: 'prohibition on a background step' };
  }
}

/** `leftToCase` if the case's `return_code` takes the place of the rule for a step with no check. */
function stepFindings(suite, run, expected, leftToCase?) {
  if (run.end === 'crash') return [{ rule: `crash under ${run.command.key}`, crashed: true }];
  if (run.command.role === 'server' && run.end !== 'serve') return [{ rule: 'server ends by itself' }];
  const findings = [...outputFindings(suite, expected ?? {}, streamsOf([run]), run.files)];
  if (expected?.return_code !== undefined && !fitsCode(expected.return_code, run.code))
    findings.push({ rule: 'return_code' });
  if (!expected && !leftToCase && run.code !== 0) findings.push({ rule: 'exit 0 when nothing is checked' });
  return findings;
}

/** The command that the case's `return_code` judges, given how the foreground ones have ended. */
function judgedCommand({ commands, endsWithWait }, runs) {
  const job = commands.find(({ role }) => role === 'job');
  const { command, code } = runs.findLast(({ command }) => command.role === 'foreground');
  return code === 0 && endsWithWait && job.expected?.return_code === undefined ? job : command;
}

function isLastStep({ commands, endsWithWait }, command) {
  if (endsWithWait) return command.role === 'job';
  return command === commands.at(-1) && !commands.some(({ role, stopped }) => role === 'server' && stopped);
}

/** One attempt at the case's own steps. */
function attempt(suite, testCase, { expected, expected_failure, skip_return_code }, fault) {
  const fails = ({ rewrite }) => !(rewrite && suite.flags.update && !expected_failure);
  const checksOf = (command) => (testCase.hasSteps ? command.expected : expected);
  const runs = testCase.commands.map((command) => {
    const run = behaviour(command, fault);
    if (command.role === 'foreground' && run.code === skip_return_code) return { ...run, skips: true };
    const retried = command.retries && fault?.once && stepFindings(suite, run, checksOf(command)).some(fails);
    return retried ? { ...behaviour(command), retried } : run;
  });
  if (runs.some(({ skips }) => skips)) return { skipped: true };
  const judged = expected?.return_code === undefined ? undefined : judgedCommand(testCase, runs);
  const findings = runs.flatMap((run) =>
    stepFindings(suite, run, checksOf(run.command), run.command === judged && isLastStep(testCase, judged)),
  );
  if (testCase.hasSteps && expected) {
    const inFront = ({ command }) => command.role === 'foreground';
    const files = Object.assign({}, ...runs.map((run) => run.files));
    for (const found of outputFindings(suite, expected, streamsOf(runs.filter(inFront)), files))
      findings.push({ ...found, rule: `the case's ${found.rule}` });
    if (judged && !fitsCode(expected.return_code, runs.find(({ command }) => command === judged).code))
      findings.push({ rule: `the case's return_code on a ${judged.role} step` });
    for (const run of runs.filter((run) => !inFront(run))) findings.push(...backgroundFindings(expected, run));
  }
  return {
    failure: findings.find(fails),
    rewrites: findings.flatMap(({ rewrite }) => (rewrite ? [rewrite] : [])),
    uncheckedExit: runs.some(
      ({ command, code }) => code !== 0 && command !== judged && checksOf(command)?.return_code === undefined,
    ),
    warned: runs.some(({ daemon }) => daemon),
    stepRetried: runs.some(({ retried }) => retried),
  };
}

/** Gives the `statuses` that are right, the `rule` that says so, and the baselines that are rewritten. */
export function verdict(suite, testCase, fault) {
  const says = (statuses, rule, rewrites = []) => ({ statuses: [statuses].flat(), rule, rewrites });
  const hookFails = (hook) => hook && stepFindings(suite, behaviour(hook, fault), hook.expected).length > 0;
  const keys = keysOf(suite, testCase);
  const { skipped, failure, rewrites, uncheckedExit, warned, stepRetried } = attempt(suite, testCase, keys, fault);
  const strictWarning = warned && suite.flags.strict;

  const beforeSkips = testCase.before && behaviour(testCase.before, fault).code === keys.skip_return_code;
  if (skipped || beforeSkips) return says('skipped', 'skip_return_code');
  if (hookFails(testCase.before)) return says('error', 'before fails');
  if (keys.expected_failure) {
    if (failure) return says('xfailed', 'expected failure');
    if (hookFails(testCase.after)) return says('xpassed', 'unexpected pass, and after fails');
    return says('xpassed', strictWarning ? 'unexpected pass with a strict warning' : 'unexpected pass');
  }
  const refused = rewrites.length > 0 && uncheckedExit;
  if ((failure || refused) && fault?.once && (keys.retry_count ?? suite.flags.retries) > 0)
    return says('passed', keys.retry_count ? 'retry_count' : '--retries');
  if (failure) return says(failure.crashed ? 'crashed' : 'failed', failure.rule);
  if (hookFails(testCase.after)) return says(['failed', 'crashed'], 'after fails');
  if (strictWarning) return says('failed', 'strict warning');
  if (refused) return says('failed', 'update refused after an unchecked exit');
  if (rewrites.length > 0 && testCase.sharesBaselines) return says('error', 'update refused for a shared baseline');
  if (rewrites.length > 0) return says('passed', 'update', rewrites);
  if (stepRetried) return says('passed', "a step's retry_count");
  return says('passed', uncheckedExit ? 'unchecked exit' : 'nothing covers it');
}
