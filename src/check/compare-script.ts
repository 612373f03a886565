// `type: script`: the user's own program judges, by its exit code and what it prints.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Side } from '../compare/types.ts';
import { messageOf } from '../errors.ts';
import { statOf } from '../io/stat.ts';
import { textFile } from '../io/text-stream.ts';
import type { ScriptComparison } from './comparison-schema.ts';
import { describeExit, isCrash } from './exit.ts';
import { whereElse } from './misplaced.ts';
import { HELD } from './results.ts';
import { stalenessOf } from './stale.ts';
import { quote } from './text/evidence.ts';
import { checkItem } from './text/run.ts';
import type { CheckInput, CheckResult, ScriptRun } from './types.ts';
import { notWritten, sideOf } from './written.ts';

const PYTHON_FAULT = String.raw`(?m)^(Traceback \(most recent call last\):$|(Syntax|Indentation|Tab)Error: )`;
const PYTHON_ASSERTION = String.raw`(?m)^AssertionError\b`;

function missing({ path, name }: Side, role: string, input: CheckInput): CheckResult {
  const evidence = [whereElse(path, input)[0] ?? 'check the path, which is relative to the workspace'];
  return { kind: 'error', headline: `the ${role} ${name} does not exist`, evidence };
}

/** Why the script has not passed. Throws if it has given no verdict. */
async function objections(spec: ScriptComparison, run: ScriptRun, signal: AbortSignal): Promise<string[]> {
  const { pass_exit_code: wanted = 0, pass_pattern, fail_pattern, encoding } = spec;
  const { exit } = run;
  const holds = async (stream: 'stdout' | 'stderr', pattern: string): Promise<boolean> => {
    const text = { name: `its ${stream}`, files: [textFile(run[stream], encoding)] };
    const results = await checkItem({ key: 'matches', wanted: pattern }, text, signal);
    for (const result of results) if (result.kind === 'error') throw new Error(result.headline);
    return results.some(({ kind }) => kind === 'held');
  };
  if (isCrash(exit)) throw new Error(`it ${describeExit(exit)}`);
  if (exit.code === 1 && (await holds('stderr', PYTHON_FAULT)) && !(await holds('stderr', PYTHON_ASSERTION)))
    throw new Error('it ended on an uncaught exception');
  return [
    exit.code !== wanted && `it ${describeExit(exit)}, expected ${wanted}`,
    fail_pattern && (await holds('stdout', fail_pattern)) && `its stdout matches ${quote(fail_pattern)}, and must not`,
    pass_pattern && !(await holds('stdout', pass_pattern)) && `its stdout does not match ${quote(pass_pattern)}`,
  ].flatMap((objection) => objection || []);
}

async function judge(spec: ScriptComparison, script: Side, files: readonly Side[], input: CheckInput) {
  const { interpreter, args = [], cwd = '.', timeout, encoding } = spec;
  let run: ScriptRun | undefined;
  const result = (kind: 'failed' | 'error', headline: string) => ({
    kind,
    headline: headline + (run?.lastLines ?? ''),
  });
  try {
    const words = [script.path, ...args, ...files.map(({ path }) => path)];
    run = await input.runScript({ interpreter, words, cwd: resolve(input.workspace, cwd), timeout, encoding });
    const reasons = await objections(spec, run, input.signal);
    return reasons.length === 0 ? undefined : result('failed', `${script.name} has failed: ${reasons.join('; ')}`);
  } catch (error) {
    return result('error', `${script.name} gave no verdict: ${messageOf(error)}`);
  }
}

export async function checkWithScript(spec: ScriptComparison, input: CheckInput): Promise<CheckResult[]> {
  const script = sideOf(spec.script, input);
  const [baseline, actual] = [spec.baseline, spec.actual].map((path) => (path ? sideOf(path, input) : undefined));
  if (!existsSync(script.path)) return [missing(script, 'script', input)];
  if (actual && !existsSync(actual.path)) return [notWritten(actual, input)];
  if (baseline && !existsSync(baseline.path)) return [missing(baseline, 'baseline', input)];
  // Before the script runs, as it may touch the file.
  const stale = actual && statOf(actual.path)?.isFile() ? stalenessOf([actual], input).results : [];
  const fault = await judge(spec, script, [baseline ?? [], actual ?? []].flat(), input);
  return [fault ? { ...fault, file: actual } : HELD, ...stale];
}
