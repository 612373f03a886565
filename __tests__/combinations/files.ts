// From the model of a suite to the files that a user would write.
import { stringify } from 'yaml';
import { FAULTS, SCRIPT, textOf, usualEnd } from './program.ts';

/** The cases that run: one for each variant of a matrix. A planted fault takes the place of a known bug. */
export const instancesOf = (suite, faults = {}) =>
  suite.cases.flatMap((testCase) =>
    (testCase.variants ?? [undefined]).map((variant) => {
      const planted = faults[testCase.name];
      return {
        testCase,
        id: variant ? `${testCase.name}~${variant}` : testCase.name,
        fault: planted && planted.variant === variant ? planted : testCase.knownBug,
        pathOf: (baseline) => baseline.replace('{variant}', variant),
      };
    }),
  );

function invocation({ name, variants }, command) {
  const variable = (name) => (command.key === 'run' ? `"$${name}"` : `{${name}}`);
  const id = variants ? `${name}~${variable('variant')}` : name;
  const words = [
    `${variable('workspace')}/program.sh`,
    id,
    command.name,
    variable('output_dir'),
    command.code,
    usualEnd(command),
  ];
  return { [command.key]: words.join(' ') };
}

function stepsOf(testCase) {
  const [starts, middle, ends] = [[], [], []];
  for (const command of testCase.commands) {
    const { name: id, role, expected, retries, checkedAtEnd, waitsApart, stopped } = command;
    const step = invocation(testCase, command);
    if (role === 'foreground') {
      middle.push({ ...step, retry_count: retries, retry_delay: retries && 0.01, expected });
      continue;
    }
    const end = role === 'job' ? { wait: id } : stopped && { stop: id };
    const start = { id, background: true, ...step };
    (end && checkedAtEnd ? end : start).expected = expected;
    starts.push(start);
    if (role === 'job') (testCase.endsWithWait ? ends : middle).push(end);
    else {
      if (waitsApart) starts.push({ wait_for: { output: 'ready', of: id } });
      else start.wait_for = { output: 'ready' };
      if (end) ends.push(end);
    }
  }
  return [...starts, ...middle, ...ends];
}

function caseOf(testCase) {
  const { name, variants, hasSteps, commands, before, after, keys } = testCase;
  const hook = (command) => command && [{ ...invocation(testCase, command), expected: command.expected }];
  return {
    name,
    matrix: variants && { variant: variants },
    before: hook(before),
    ...(hasSteps ? { steps: stepsOf(testCase) } : invocation(testCase, commands[0])),
    after: hook(after),
    ...(testCase.creates && { create: { 'in/put.txt': name } }),
    env: { CREATED: testCase.creates ? 'in/put.txt' : '', SHOWS_FOLDER: commands[0].showsFolder ? 'yes' : '' },
    ...keys,
  };
}

export function caseFiles({ files, cases }) {
  const imports = files.slice(1).map(({ path }) => ({ import: path }));
  return Object.fromEntries(
    files.map((file) => {
      const head = file.base ? [{ name: 'base', abstract: true, ...file.base }] : imports;
      const test_cases = [...head, ...cases.filter((testCase) => testCase.file === file).map(caseOf)];
      return [file.path, stringify({ defaults: file.defaults, test_cases }, { aliasDuplicateObjects: false })];
    }),
  );
}

/** The baselines, and the settings that the program reads its faults from. */
export function dataFiles(suite, faults) {
  const files = {};
  for (const { testCase, id, fault, pathOf } of instancesOf(suite, faults)) {
    for (const [path, lines] of Object.entries(testCase.baselines)) files[pathOf(path)] = textOf(lines);
    if (!fault) continue;
    const path = `faults/${id}.${fault.command}`;
    const command = [testCase.before, ...testCase.commands, testCase.after].find((it) => it?.name === fault.command);
    const settings = Object.entries(FAULTS[fault.kind](command)).map(([key, value]) => `${key}=${value}`);
    files[path] = `${settings.join(' ')}${fault.once ? `; : > ${path}` : ''}\n`;
  }
  return files;
}

export const allFiles = (suite, faults) => ({ 'program.sh': SCRIPT, ...caseFiles(suite), ...dataFiles(suite, faults) });

export function commandLines({ shuffle, watched, strict, retries, update, shards }) {
  const flags = [
    watched && '--live --keep --timeout-scale 2',
    shuffle && '--shuffle 1 -j 3 --resource gpu=0,1',
    strict && '--strict',
    retries && `--retries ${retries}`,
    update && '--update-baseline --yes',
  ];
  const run = ['run cases.yaml --max-archives 0', ...flags.filter(Boolean)].join(' ');
  if (!shards) return [run];
  const shard = (_, index) => `${run} --shard ${index + 1}/${shards} --output-dir shards/${index + 1}`;
  return [...Array.from({ length: shards }, shard), 'merge shards'];
}
