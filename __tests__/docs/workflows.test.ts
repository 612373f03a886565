import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { convertWorkflowTemplate, NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import { parseAction } from '@actions/workflow-parser/actions/action-parser';
import { expect, test } from 'vitest';
import { cli } from '../support/cli.ts';
import { sandbox } from '../support/sandbox.ts';
import { filesIn, parseYaml, read, WORKFLOW_EXAMPLES } from './pages.ts';

const action = parseYaml(read('action.yml'));
const messages = (context) => context.errors.getErrors().map(({ message }) => message);

function unknownNames({ steps = [], ...job }) {
  const ours = steps.filter(({ uses = '' }) => uses === './' || uses.includes('/cli-test-action@'));
  const outputs = [...JSON.stringify([job, steps]).matchAll(/steps\.([\w-]+)\.outputs\.([\w-]+)/g)]
    .filter(([, id]) => ours.some((step) => step.id === id))
    .map(([, , name]) => name);
  return [
    ...ours.flatMap((step) => Object.keys(step.with ?? {})).filter((name) => !(name in action.inputs)),
    ...outputs.filter((name) => !(name in action.outputs)),
  ];
}

async function faultsOf(content) {
  const { context, value } = parseWorkflow({ name: 'workflow.yml', content }, new NoOperationTraceWriter());
  if (value) await convertWorkflowTemplate(context, value);
  return [...messages(context), ...Object.values(parseYaml(content).jobs).flatMap(unknownNames)];
}

test('action.yml parses', () => {
  const faults = (content) =>
    messages(parseAction({ name: 'action.yml', content }, new NoOperationTraceWriter()).context);
  expect(faults(read('action.yml'))).toEqual([]);
  expect(faults(read('action.yml').replace('\nruns:', '\nrun:'))).not.toEqual([]);
});

test.for([
  ...filesIn('.github/workflows', /\.ya?ml$/).map((place) => ({ place, workflow: read(place) })),
  ...WORKFLOW_EXAMPLES,
])('the workflow at $place is valid', async ({ workflow }) => {
  expect(await faultsOf(workflow)).toEqual([]);
});

test('the workflow that init writes is valid, and mistakes in it would be found', async () => {
  const folder = sandbox();
  expect((await cli(folder, ['init'])).exitCode).toBe(0);
  const workflow = readFileSync(join(folder, '.github/workflows/cli-test.yml'), 'utf8');
  expect(await faultsOf(workflow)).toEqual([]);
  expect(parseYaml(workflow).jobs['cli-test'].steps.at(-1).with['report-format']).toBe('page');
  expect(await faultsOf(workflow.replace(/ cases:/, ' case:'))).toEqual(['case']);
  expect((await faultsOf(workflow.replace('runs-on:', 'run-on:'))).join()).toContain('run-on');
});
