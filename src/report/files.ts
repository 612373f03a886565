import { join, resolve } from 'node:path';
import { InputError, messageOf, type Problem } from '../errors.ts';
import { writeAtomically } from '../io/atomic.ts';
import { displayPath } from '../io/paths.ts';
import { OUTPUT } from '../output/layout.ts';
import type { RunResults } from '../results/types.ts';
import { renderJUnit } from './junit.ts';

interface Destinations {
  readonly outputDir: string;
  /** A second copy of the JUnit file. */
  readonly junitXml?: string | undefined;
}

/** Writes every report that can be written before it complains of the others. */
export async function writeReportFiles(results: RunResults, { outputDir, junitXml }: Destinations): Promise<void> {
  let junit: Promise<string> | undefined;
  const junitText = () => (junit ??= renderJUnit(results));
  const reports = new Map<string, () => string | Promise<string>>([
    [join(outputDir, OUTPUT.results), () => `${JSON.stringify(results, null, 2)}\n`],
    [join(outputDir, OUTPUT.junit), junitText],
  ]);
  if (junitXml !== undefined) reports.set(junitXml, junitText);

  const problems: Problem[] = [];
  for (const [path, render] of reports) {
    try {
      await writeAtomically(path, await render());
    } catch (error) {
      problems.push({ message: `Cannot write the report ${displayPath(resolve(path))}: ${messageOf(error)}` });
    }
  }
  if (problems.length > 0) throw new InputError(problems);
}
