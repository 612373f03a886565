import * as z from 'zod';
import { patternSchema } from '../pattern/schema.ts';
import { checkedText, numeric, oneOrMany, text } from '../schema/scalars.ts';
import { clip } from '../text/format.ts';
import { nearest } from '../text/nearest.ts';
import { fileComparisonSchema } from './comparison-schema.ts';
import { readCodeRule, SIGNAL_NAMES, signalName } from './exit-codes.ts';
import { fileChecksSchema, textChecksSchema } from './text/schema.ts';

// Without quotes, YAML takes `!=0` for a tag on an empty value.
const CODE_RULE = 'must be a whole number, or a comparison in quotes such as "!=0"';

const codeRule = checkedText(
  (written) => (readCodeRule(written) ? undefined : `${CODE_RULE}, but is "${clip(written, 60)}"`),
  z.string(CODE_RULE),
).meta({ typeName: 'integer or comparison' });

const signal = checkedText((written) => {
  const name = signalName(written);
  if (SIGNAL_NAMES.includes(name)) return undefined;
  const hint = /\d$/.test(name) ? '' : `. Did you mean ${nearest(name, SIGNAL_NAMES).join('')}?`;
  return `must name a signal, such as SIGSEGV, but is "${clip(written, 60)}"${hint}`;
});

/** The keys of `expected` that take text checks on what a command printed. */
export const STREAMS = ['stdout', 'stderr', 'output', 'screen'] as const;

export const expectedSchema = z.strictObject({
  return_code: oneOrMany(codeRule)
    .refine((rules) => rules.length > 0, 'must not be empty. Name a code, or write ">=0" for any')
    .optional()
    .describe(
      'The exit code, or a comparison such as `"!=0"`. In a list, any one may match. `-N` expects death by signal N.',
    ),
  signal: signal.optional().describe('The signal that must end the command, such as `SIGSEGV` or `SEGV`.'),
  output_contains: oneOrMany(text).optional().describe('Each text must appear in stdout or stderr.'),
  output_matches: oneOrMany(patternSchema)
    .nullish()
    .describe('Each pattern must be found in the output, which is stdout followed by stderr.'),
  stdout: textChecksSchema.optional().describe('Checks on standard output.'),
  stderr: textChecksSchema.optional().describe('Checks on standard error.'),
  output: textChecksSchema.optional().describe('Checks on stdout followed by stderr.'),
  screen: textChecksSchema.optional().describe('Checks on what the terminal shows. The command needs `terminal`.'),
  files: oneOrMany(fileChecksSchema).optional().describe('Checks that files exist, or checks on their text.'),
  max_duration: numeric(z.number().positive())
    .optional()
    .describe(
      'The check fails if the command takes more seconds than this. Unlike `timeout`, it does not stop the command.',
    ),
  compare_files: oneOrMany(fileComparisonSchema)
    .optional()
    .describe('Files or folders to compare with their baselines.'),
});

export type Expected = z.output<typeof expectedSchema>;
