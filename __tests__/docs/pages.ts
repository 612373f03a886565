import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { expectedSchema } from '../../src/check/schema.ts';
import { fileSchema } from '../../src/suite/schema.ts';
import { repository } from '../support/cli.ts';

export const read = (path) => readFileSync(join(repository, path), 'utf8');

export const filesIn = (folder, pattern) =>
  readdirSync(join(repository, folder), { recursive: true })
    .map((name) => `${folder}/${name}`.replaceAll('\\', '/'))
    .filter((path) => pattern.test(path));

export const PAGES = ['README.md', 'CONTRIBUTING.md', ...filesIn('docs', /\.md$/)];

export const FENCE = /^( *)```(\w*)\n([\s\S]*?)^\1```$/gm;

export function blocksOf(page, ...languages) {
  const text = read(page);
  return [...text.matchAll(FENCE)]
    .filter(([, , language]) => languages.includes(language))
    .map(({ 1: margin, 3: body, index }) => ({
      page,
      place: `${page}:${text.slice(0, index).split('\n').length}`,
      text: body.replace(new RegExp(`^${margin}`, 'gm'), ''),
    }));
}

export const parseYaml = (text, options = { merge: true }) => parse(text, options);

const indent = (text, width) => text.replace(/^(?=.)/gm, ' '.repeat(width));

const JOB =
  'on: push\njobs:\n  plan:\n    runs-on: ubuntu-latest\n    steps: [{ run: "true" }]\n  example:\n    needs: plan\n    runs-on: ubuntu-latest\n';

/** Every YAML example is part of a workflow or of a case file. This puts the rest around it. */
function complete(text) {
  const data = parseYaml(text);
  if (Array.isArray(data)) {
    if (data.some((item) => item.uses)) return { workflow: `${JOB}    steps:\n${indent(text, 6)}` };
    if (data.every((item) => item.name ?? item.import)) return { caseFile: `test_cases:\n${indent(text, 2)}` };
    return { caseFile: `test_cases:\n  - name: example\n    steps:\n${indent(text, 6)}` };
  }
  const hasKeyOf = ({ shape }) => Object.keys(data).some((key) => key in shape);
  const firstCase = 'test_cases:\n  - name: example\n';
  const command = '    command: example\n';
  if (data.jobs) return { workflow: text };
  if (data.strategy) return { workflow: `${JOB}    steps: [{ run: "true" }]\n${indent(text, 4)}` };
  if (data.test_cases) return { caseFile: text };
  if (hasKeyOf(fileSchema)) return { caseFile: `${text}${firstCase}${command}` };
  if (hasKeyOf(expectedSchema)) return { caseFile: `${firstCase}${command}    expected:\n${indent(text, 6)}` };
  return { caseFile: `${firstCase}${(data.command ?? data.run ?? data.steps) ? '' : command}${indent(text, 4)}` };
}

const examples = PAGES.flatMap((page) => blocksOf(page, 'yaml', 'yml')).map((block) => ({
  ...block,
  ...complete(block.text),
}));
const jsonCaseFiles = PAGES.flatMap((page) => blocksOf(page, 'json'))
  .filter(({ text }) => text.includes('"test_cases"'))
  .map((block) => ({ ...block, caseFile: block.text }));

export const CASE_EXAMPLES = [...examples.filter(({ caseFile }) => caseFile), ...jsonCaseFiles];
export const WORKFLOW_EXAMPLES = examples.filter(({ workflow }) => workflow);
