// Runs a user's pattern over logs, off the thread that schedules.
import { messageOf, type Place } from '../../errors.ts';
import { LIMITS } from '../../limits.ts';
import { offload } from '../../offload/offload.ts';
import { JobTimeout } from '../../offload/pool.ts';
import type { Task } from '../../offload/task.ts';
import type { Log } from '../../output/excerpt.ts';
import { Failure } from '../failure.ts';
import { lastLines } from '../logs.ts';
import type { Needs, Step } from './context.ts';
import { FIRST_MATCH } from './tasks.ts';

export async function search<Input, Output>(
  task: Task<Input, Output>,
  input: Input,
  place: Place,
  signal: AbortSignal,
): Promise<Output> {
  try {
    return await offload(task, input, { signal, timeoutSeconds: LIMITS.patternSeconds });
  } catch (error) {
    signal.throwIfAborted();
    const reason =
      error instanceof JobTimeout
        ? `it was stopped after ${LIMITS.patternSeconds} s. Avoid a repeat within a repeat, as in (a+)+`
        : messageOf(error);
    throw Failure.at(place, 'error', `the pattern could not be searched for: ${reason}`);
  }
}

export async function captureFrom(
  { variables }: Needs<'variables'>,
  step: Step,
  logs: readonly Log[],
  signal: AbortSignal,
): Promise<void> {
  for (const [name, pattern] of Object.entries(step.value.capture ?? {})) {
    const place = step.at('capture', name);
    const value = await search(FIRST_MATCH, { logs, pattern, name }, place, signal);
    if (value === undefined)
      throw Failure.at(
        place,
        'failed',
        `nothing to capture as {${name}}: no match for "${pattern}"${await lastLines('the output', logs)}`,
      );
    variables.capture(name, value);
  }
}
