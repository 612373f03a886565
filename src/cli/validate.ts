import { resolve } from 'node:path';
import type { Command } from 'commander';
import { describeProblem, InputError, type Problem } from '../errors.ts';
import type { Suite } from '../suite/model.ts';
import { plural } from '../text/format.ts';
import { CASE_FILES, newCommand, optionsFrom } from './flags.ts';
import { type Flags, outputFormat } from './option-kinds.ts';
import { printJson } from './program.ts';
import { annotatingErrors, annotationsOption, reportProblems } from './reporting.ts';

/** In the shape of cli-test-framework's report. */
function reportOf({ cases, warnings }: Suite, errors: readonly Problem[]) {
  const files = [...new Set(cases.flatMap(({ root, place }) => [root.path, resolve(place.file)]))];
  return {
    valid: errors.length === 0,
    errors: errors.map(describeProblem),
    warnings: warnings.map(describeProblem),
    summary: { files: files.length, cases: cases.length, files_loaded: files },
  };
}

async function validate(files: string[], flags: Flags): Promise<void> {
  const { loadSuite } = await import('../suite/load.ts');
  const isJson = flags.outputFormat === 'json';
  const suite = await loadSuite(optionsFrom(files, flags)).catch((error: unknown) => {
    if (isJson && error instanceof InputError) printJson(reportOf({ cases: [], warnings: [] }, error.problems));
    throw error;
  });
  reportProblems('warning', suite.warnings, flags);
  const report = reportOf(suite, []);
  if (isJson) printJson(report);
  else
    process.stdout.write(
      `Valid: ${plural(report.summary.cases, 'case')} in ${plural(report.summary.files, 'file')}.\n`,
    );
}

export function validateCommand(): Command {
  return newCommand('validate', 'Checks case files without running them.', "cli-test validate 'tests/**/*.yaml'")
    .argument(...CASE_FILES)
    .addOption(outputFormat('json'))
    .addOption(annotationsOption())
    .action(annotatingErrors(validate));
}
