// A plugin's check, made fit for the table of checks.

import * as z from 'zod';
import type { Remark, Subject, Check as TableCheck } from '../check/types.ts';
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

const remarksSchema = z.array(
  z.strictObject({
    kind: z.enum(['failed', 'error', 'warning', 'note']),
    headline: z.string().min(1).pipe(message),
    evidence: z.array(message).optional(),
    path: z.array(z.union([z.string(), z.number()])).optional(),
  }),
);

async function readWhole({ logs }: Subject, stream: 'stdout' | 'stderr'): Promise<string> {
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

function describeRun(subject: Subject, signal: AbortSignal): Ran {
  const { exit, logs, workspace, outputDir } = subject;
  return {
    exit: { code: exit.code, signal: exit.signal },
    logs: logs.map(({ stdout, stderr }) => ({ stdout, stderr })),
    stdout: () => readWhole(subject, 'stdout'),
    stderr: () => readWhole(subject, 'stderr'),
    workspace,
    outputDir,
    signal,
  };
}

function remarksFrom(answer: unknown, key: string, value: unknown): Remark[] {
  if (answer === true) return [];
  if (answer === false) return [{ kind: 'failed', headline: `${key} does not hold for ${showValue(value)}` }];
  if (typeof answer === 'string' && answer.trim() !== '') {
    const [headline, ...evidence] = message.parse(answer.trim()).split(/\r?\n/);
    return [{ kind: 'failed', headline: `${key}: ${headline}`, evidence }];
  }
  if (Array.isArray(answer) && answer.length > 0) return readShape(remarksSchema, answer, 'its remarks');
  throw new Error(`it returned ${showValue(answer)}. Return true to pass, and false or a message to fail`);
}

export function guardCheck(source: PluginSource, key: string, check: Check): TableCheck<unknown> {
  return (value, subject) =>
    callPlugin(
      source,
      'in its check',
      async (signal) => remarksFrom(await check(writtenSchema.parse(value), describeRun(subject, signal)), key, value),
      subject.signal,
    );
}
