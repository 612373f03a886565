// A plugin's check, made fit for the table of checks.

import * as z from 'zod';
import { requireOwnStderr } from '../check/output.ts';
import { orHeld } from '../check/results.ts';
import type { CheckInput, CheckResult, Check as TableCheck } from '../check/types.ts';
import { sum } from '../collections.ts';
import { readText, textFile } from '../io/text-stream.ts';
import { LIMITS } from '../limits.ts';
import { clip, formatBytes } from '../text/format.ts';
import { callPlugin, type PluginSource, showValue } from './call.ts';
import { readShape } from './module.ts';
import type { Check, Ran, Written } from './types.ts';

export const writtenSchema: z.ZodType<Written> = z.lazy(() =>
  z.union([z.string(), z.null(), z.array(writtenSchema), z.record(z.string(), writtenSchema)]),
);

const message = z.string().transform((text) => clip(text, LIMITS.pluginMessageChars));

const resultsSchema = z.array(
  z.strictObject({
    kind: z.enum(['failed', 'error', 'warning', 'note']),
    headline: z.string().min(1).pipe(message),
    evidence: z.array(message).optional(),
    path: z.array(z.union([z.string(), z.number()])).optional(),
  }),
);

async function readWhole({ logs }: CheckInput, stream: 'stdout' | 'stderr'): Promise<string> {
  if (stream === 'stderr') requireOwnStderr(logs);
  const files = logs.map((log) => textFile(log[stream], log.encoding));
  const size = sum(files.map(({ bytes }) => bytes));
  if (size > LIMITS.pluginReadBytes) {
    const limit = formatBytes(LIMITS.pluginReadBytes);
    throw new Error(
      `${stream} holds ${formatBytes(size)}, and ${stream}() reads ${limit}. Stream the files in \`logs\``,
    );
  }
  let text = '';
  for await (const piece of readText(files)) text += piece;
  return text;
}

function describeRun(input: CheckInput, signal: AbortSignal): Ran {
  const { exit, logs, workspace, outputDir } = input;
  return {
    exit: { code: exit?.code ?? null, signal: exit?.signal ?? null },
    logs: logs.map(({ stdout, stderr }) => ({ stdout, stderr })),
    stdout: () => readWhole(input, 'stdout'),
    stderr: () => readWhole(input, 'stderr'),
    workspace,
    outputDir,
    signal,
  };
}

function resultsFrom(answer: unknown, key: string, value: unknown): CheckResult[] {
  if (answer === true) return [];
  if (answer === false) return [{ kind: 'failed', headline: `${key} does not hold for ${showValue(value)}` }];
  if (typeof answer === 'string' && answer.trim() !== '') {
    const [headline, ...evidence] = message.parse(answer.trim()).split(/\r?\n/);
    return [{ kind: 'failed', headline: `${key}: ${headline}`, evidence }];
  }
  if (Array.isArray(answer) && answer.length > 0) return readShape(resultsSchema, answer, 'its remarks');
  throw new Error(`it returned ${showValue(answer)}. Return true to pass, and false or a message to fail`);
}

export function guardCheck(source: PluginSource, key: string, check: Check): TableCheck<unknown> {
  return (value, input) =>
    callPlugin(
      source,
      'in its check',
      async (signal) =>
        orHeld(resultsFrom(await check(writtenSchema.parse(value), describeRun(input, signal)), key, value)),
      input.signal,
    );
}
