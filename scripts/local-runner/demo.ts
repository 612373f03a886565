import { existsSync, readFileSync } from 'node:fs';
import * as z from 'zod';
import type { StepResult } from './step.ts';

export const DEMO_INPUTS = { workspace: 'fixtures/demo', cases: 'cases.yaml' };

const FAILING_TAG = 'fails-on-purpose';
const INTENDED_FAILURES = 2;

const resultsSchema = z.object({
  details: z.array(z.object({ id: z.string(), status: z.string(), tags: z.array(z.string()) })),
});

/** The ways in which the demo did not go as intended. */
export function demoSurprises({ exitCode, outputs, log, artifacts, summary }: StepResult): string[] {
  const resultsPath = outputs['results-json'];
  if (!resultsPath) return ['the action wrote no results'];
  const { details } = resultsSchema.parse(JSON.parse(readFileSync(resultsPath, 'utf8')));
  const wrongVerdicts = details.filter(({ status, tags }) =>
    tags.includes(FAILING_TAG) ? status !== 'failed' : !['passed', 'xfailed', 'skipped'].includes(status),
  );
  const marked = log.annotations.filter(({ severity, file, line }) => severity === 'error' && file && line);
  const counts = {
    'failed cases': Number(outputs.failed),
    'marked lines': marked.length,
    'uploaded zips': artifacts.filter(({ name }) => name.endsWith('.zip')).length,
  };
  return [
    ...wrongVerdicts.map(({ id, status }) => `"${id}" ended as ${status}`),
    ...Object.entries(counts)
      .filter(([, count]) => count !== INTENDED_FAILURES)
      .map(([what, count]) => `${what}: ${count}, not ${INTENDED_FAILURES}`),
    ...(exitCode === 1 ? [] : [`the step exited with ${exitCode}, not 1`]),
    ...(existsSync(outputs['junit-xml'] ?? '') ? [] : ['there is no JUnit file']),
    ...(outputs['report-url'] ? [] : ['the report was not uploaded']),
    ...(summary === '' ? ['there is no job summary'] : []),
  ];
}
