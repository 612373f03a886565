// What run, merge and validate share in telling their results.
import { Command, Option } from 'commander';
import { InputError } from '../errors.ts';
import { gccLines, githubLines } from '../report/annotation-lines.ts';
import { type Annotations, annotationsOf } from '../report/annotations.ts';
import { renderCsv } from '../report/csv.ts';
import type { RunResults } from '../results/types.ts';
import type { Flags } from './option-kinds.ts';
import { EXIT, printJson, printProblems } from './program.ts';

export function annotationsOption(): Option {
  return new Option(
    '--annotations <style>',
    'also print each failure as a GitHub annotation, or as `file:line: error:` for editors',
  )
    .choices(['github', 'gcc', 'none'])
    .default('none');
}

/** Runs before the command reads its flags, and reads them with no check, since a bad flag stops a run too. */
export async function discardReportsOf(program: Command, command: Command): Promise<void> {
  if (!['run', 'merge'].includes(command.name())) return;
  const lenient = new Command();
  for (const { flags } of command.options) lenient.option(flags);
  // A last flag that lacks its value gets an empty one.
  const { operands, unknown } = lenient.parseOptions([...program.args.slice(1), '']);
  if (unknown.includes('--help') || unknown.includes('-h')) return;
  const { discardEarlierReports } = await import('../engine/discard.ts');
  await discardEarlierReports(
    lenient.opts(),
    command.name() === 'merge' ? [...operands, ...unknown].filter(Boolean) : [],
  );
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

/** Gives the results in every form that the flags ask for, and sets the exit code. */
export async function conclude(results: RunResults, flags: Flags): Promise<void> {
  if (flags.outputFormat === 'json') printJson(results);
  if (flags.outputFormat === 'html') {
    const { renderReport } = await import('../report/html/report-page.ts');
    process.stdout.write(await renderReport(results));
  }
  if (flags.annotations !== 'none') printAnnotations(annotationsOf(results), flags, logStream(flags));
  if (typeof flags.csv === 'string') {
    const { writeReports } = await import('../report/files.ts');
    await writeReports([[flags.csv, () => renderCsv(results)]]);
  }
  process.exitCode = results.conclusion === 'success' ? EXIT.passed : EXIT.failed;
}
