import { SaxesParser } from 'saxes';
import { tally } from '../../src/results/totals.ts';

export function attempt(fields = {}) {
  return {
    number: 1,
    status: 'failed',
    started: 0,
    duration: 0.5,
    command: 'solver in.txt',
    cwd: '.',
    return_code: 1,
    failures: [],
    output: '',
    ...fields,
  };
}

export function caseResult(id, status, fields = {}) {
  const failures = status === 'failed' ? [{ file: 'a.yaml', line: 3, message: 'exit code 1, expected 0' }] : [];
  return {
    id,
    name: id,
    file: 'a.yaml',
    line: 3,
    tags: [],
    status,
    message: failures[0]?.message ?? '',
    command: 'solver in.txt',
    output: '',
    return_code: 1,
    duration: 0.5,
    flaky: false,
    cores: 1,
    failures,
    warnings: [],
    attempts: [attempt({ status, failures })],
    rerun: `cli-test run a.yaml -t '${id}'`,
    ...fields,
  };
}

export function runResults(details, { errors = [], warnings = [] } = {}) {
  return {
    version: 1,
    ...tally(details, errors),
    started_at: '2026-01-02T03:04:05.000Z',
    duration: 1234.56789,
    machine: { cores: 2, memory_mb: 4096 },
    errors,
    warnings,
    details,
  };
}

/** Every element in document order. Throws unless the XML is well formed. */
export function readXml(xml) {
  const all = [];
  const open = [];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    const element = { tag: name, ...attributes, text: '', children: [] };
    open.at(-1)?.children.push(element);
    open.push(element);
    all.push(element);
  });
  parser.on('text', (text) => {
    if (open.length > 0) open.at(-1).text += text;
  });
  parser.on('closetag', () => open.pop());
  parser.write(xml).close();
  return all;
}
