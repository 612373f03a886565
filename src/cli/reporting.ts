// What run, merge and validate share in telling their results.
import { resolve } from 'node:path';
import { Option } from 'commander';
import { InputError, messageOf } from '../errors.ts';
import { writeAtomically } from '../io/atomic.ts';
import { displayPath } from '../io/paths.ts';
import { gccLines, githubLines } from '../report/annotation-lines.ts';
import { type Annotations, annotationsOf } from '../report/annotations.ts';
import { renderCsv } from '../report/csv.ts';
import type { RunResults } from '../results/types.ts';
import type { Flags } from './option-kinds.ts';
import { EXIT, printProblems } from './program.ts';

export function annotationsOption(): Option {
  return new Option('--annotations <style>', 'also mark failures for GitHub, or as file:line: error: for editors')
    .choices(['github', 'gcc', 'none'])
    .default('none');
}

export function csvOption(): Option {
  return new Option('--csv <file>', 'also write one row a case here');
}

/** Machine-readable output is alone on stdout. */
export function logStream(flags: Flags): NodeJS.WriteStream {
  return flags.outputFormat === 'text' ? process.stdout : process.stderr;
}

function printAnnotations(annotations: Annotations, flags: Flags, stream: NodeJS.WriteStream): void {
  const lines = flags.annotations === 'gcc' ? gccLines(annotations) : githubLines(annotations);
  for (const line of lines) stream.write(`${line}\n`);
}

/** Faults of the input, on stderr. The gcc form takes the place of the plain one, or an editor would list each twice. */
export function reportProblems(severity: 'error' | 'warning', problems: InputError['problems'], flags: Flags): void {
  if (flags.annotations !== 'gcc') printProblems(severity, problems);
  if (flags.annotations !== 'none') printAnnotations({ [severity]: problems }, flags, process.stderr);
}

type Action = (files: string[], flags: Flags) => Promise<void>;

export function annotatingErrors(action: Action): Action {
  return (files, flags) =>
    action(files, flags).catch((error: unknown) => {
      if (!(error instanceof InputError)) throw error;
      reportProblems('error', error.problems, flags);
      process.exitCode = EXIT.unusable;
    });
}

/** The annotations and the CSV file, where the flags ask for them. */
export async function reportExtras(results: RunResults, flags: Flags): Promise<void> {
  if (flags.annotations !== 'none') printAnnotations(annotationsOf(results), flags, logStream(flags));
  if (typeof flags.csv !== 'string') return;
  const path = resolve(flags.csv);
  await writeAtomically(path, renderCsv(results)).catch((error: unknown) => {
    throw new InputError(`Cannot write the report ${displayPath(path)}: ${messageOf(error)}`);
  });
}
