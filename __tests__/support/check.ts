import { join } from 'node:path';
import { checkExpectations } from '../../src/check/expectations.ts';
import { expectedSchema } from '../../src/check/schema.ts';
import { Plugins } from '../../src/plugins/registry.ts';
import { CASE_FORMATS } from '../../src/suite/parse.ts';
import { sandbox } from './sandbox.ts';

/** `end` is an exit code or a signal; `outputs` are stdout, stderr, the next step's stdout, and so on. */
export function ran(end, ...outputs) {
  const steps = Math.max(1, Math.ceil(outputs.length / 2));
  const workspace = sandbox(Object.fromEntries(Array.from({ length: 2 * steps }, (_, n) => [n, outputs[n] ?? ''])));
  const path = (n) => join(workspace, String(n));
  return {
    exit:
      end === null ? undefined : typeof end === 'string' ? { code: null, signal: end } : { code: end, signal: null },
    logs: Array.from({ length: steps }, (_, step) => ({ stdout: path(2 * step), stderr: path(2 * step + 1) })),
    workspace,
    folder: workspace,
    outputDir: workspace,
    caseDir: workspace,
    startedMs: 0,
    seconds: 2,
    cores: 1,
    registry: new Plugins(CASE_FORMATS),
    signal: new AbortController().signal,
  };
}

/** A finding's `file` is the path of the value that it lies on. */
export async function check(expected, input, options) {
  const at = (...path) => ({ file: path.join('.'), line: 1 });
  const { findings, outcomes } = await checkExpectations({ value: expectedSchema.parse(expected), at }, input, options);
  const of = (...kinds) => findings.filter(({ kind }) => kinds.includes(kind)).map(({ finding }) => finding);
  const fault = ['crashed', 'error', 'failed'].find((kind) => of(kind).length > 0);
  return {
    status: fault ?? (outcomes.every(({ state }) => state === 'held') ? 'passed' : 'unaccounted'),
    failures: of('crashed', 'error', 'failed'),
    warnings: of('warning'),
    advice: of('advice'),
    notes: of('note'),
    diffs: findings.flatMap(({ baseline }) => baseline ?? []),
    outcomes,
  };
}

export const messages = ({ failures }) => failures.map(({ message }) => message);
