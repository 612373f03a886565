// Cures for the mistakes that people make most in a case file.

/** Keys that belong one level down, by the key to put them under. */
const HOMES: Readonly<Record<string, string>> = {
  expected: 'return_code output_contains output_matches stdout stderr files max_duration compare_files',
  resources: 'cpu_cores min_memory_mb estimated_time priority locks exclusive uses processes',
  stdout: 'equals contains not_contains matches not_matches in_order last_line line_count',
  setup: 'environment_variables plugins',
  test_cases: 'name command steps',
};

/** What other tools call our keys. */
const SYNONYMS: Readonly<Record<string, string>> = {
  test_cases: 'tests cases',
  command: 'cmd exec program',
  run: 'script sh',
  args: 'arguments argv params',
  env: 'environment envs environment_variables',
  cwd: 'dir directory workdir working_directory working-directory chdir',
  stdin: 'input',
  expected: 'assert asserts assertions checks check',
  return_code: 'exit_code exit-code exitcode exit exit_status exit-status status code rc',
  retry_count: 'retries retry attempts',
  terminal: 'tty pty interactive',
  expected_failure: 'xfail',
  depends_on: 'needs dependencies',
  variables: 'vars',
  platforms: 'os',
  before: 'setup',
  after: 'teardown cleanup',
  matches: 'regex pattern',
  contains: 'includes has',
  equals: 'is eq exactly',
  baseline: 'golden snapshot reference expected',
};

export function synonymOf(key: string, known: readonly string[]): string | undefined {
  return known.find((ours) => Object.hasOwn(SYNONYMS, ours) && SYNONYMS[ours]?.split(' ').includes(key.toLowerCase()));
}

const textCheck = (key: string) => `Say how to check it, as in ${key}: { equals: ... } or { contains: ... }`;

const SHAPES: Readonly<Record<string, string>> = {
  command: 'Write it as one line, or put the arguments in `args`',
  args: 'Write it as [-n, 1], or move the words into `command`',
  expected: 'Indent the checks under it',
  stdout: textCheck('stdout'),
  stderr: textCheck('stderr'),
  output: textCheck('output'),
};

const NO_CHANNELS = 'Write the numbers to CSV or JSON, and give their tolerances under `fields`';

/** The keys that cli-test-framework has for its Python comparers. */
const LEFT_OUT: Readonly<Record<string, string>> = {
  options: 'Write its keys beside `type`',
  case_dir: 'Write `cwd` with `type: script`',
  pass_threshold: 'Pass it to a `type: script` in `args`',
  channels: NO_CHANNELS,
  default_channel: NO_CHANNELS,
};

export function leftOutHint(key: string, known: readonly string[]): string | undefined {
  if (!known.includes('pass_exit_code') || !Object.hasOwn(LEFT_OUT, key)) return undefined;
  return `it is for symtest's Python comparers, which are left out. ${LEFT_OUT[key]}`;
}

/** For an unknown key, given the keys that are known where it stands. */
export function homeOf(key: string, known: readonly string[]): string | undefined {
  return Object.entries(HOMES).find(([home, keys]) => known.includes(home) && keys.split(' ').includes(key))?.[0];
}

/** For a key whose value is of the wrong kind. */
export function shapeHint(key: PropertyKey | undefined): string {
  return typeof key === 'string' && Object.hasOwn(SHAPES, key) ? `. ${SHAPES[key]}` : '';
}
