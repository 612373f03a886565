import { join, resolve } from 'node:path';
import { InputError, messageOf, type Problem } from '../errors.ts';
import { writeAtomically } from '../io/atomic.ts';
import { displayPath } from '../io/paths.ts';
import { OUTPUT } from '../output/layout.ts';
import { resultsJson } from '../results/json.ts';
import type { RunResults } from '../results/types.ts';
import { renderJUnit } from './junit.ts';

type Render = () => string | Iterable<string> | Promise<string>;

interface ReportOptions {
  readonly outputDir: string;
  /** A second copy of the JUnit file. */
  readonly junitXml?: string | undefined;
  readonly junitLocations?: boolean;
}

function cannotWrite(path: string, error: unknown): Problem {
  return { message: `Cannot write the report ${displayPath(resolve(path))}: ${messageOf(error)}` };
}

/** No program depends on the page, so a fault in it is only a warning. */
async function writePage(results: RunResults, path: string): Promise<RunResults> {
  try {
    const { renderReport } = await import('./html/report-page.ts');
    await writeAtomically(path, await renderReport(results));
    return results;
  } catch (error) {
    return { ...results, warnings: [...results.warnings, cannotWrite(path, error)] };
  }
}

/** Writes every report that can be written before it complains of the others. */
export async function writeReports(reports: Iterable<[path: string, render: Render]>) {
  const problems: Problem[] = [];
  for (const [path, render] of reports) {
    try {
      await writeAtomically(resolve(path), await render());
    } catch (error) {
      problems.push(cannotWrite(path, error));
    }
  }
  if (problems.length > 0) throw new InputError(problems);
}

/** Gives the results as written. */
export async function writeReportFiles(given: RunResults, options: ReportOptions): Promise<RunResults> {
  const { outputDir, junitXml, junitLocations } = options;
  const results = await writePage(given, join(outputDir, OUTPUT.html));
  let junit: string | undefined;
  const junitText = () => (junit ??= renderJUnit(results, junitLocations));
  const reports = new Map<string, Render>([
    [join(outputDir, OUTPUT.results), () => resultsJson(results)],
    [join(outputDir, OUTPUT.junit), junitText],
  ]);
  if (junitXml !== undefined) reports.set(junitXml, junitText);
  await writeReports(reports);
  return results;
}
