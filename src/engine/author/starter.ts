// The files that `init` writes.

import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { bundleFile } from '../../bundle-file.ts';
import { InputError, messageOf } from '../../errors.ts';
import { writeNew } from '../../io/atomic.ts';

export const STARTER_FILE = 'tests/cases.yaml';

const SCHEMA = 'case-file.schema.json';

const CASES = String.raw`# yaml-language-server: $schema=./${SCHEMA}
#
# Run these:   cli-test run ${STARTER_FILE}
# Add a case:  cli-test add "its name" -- your-program --its-arguments

defaults:
  # Each case runs in {output_dir}: an empty folder outside your repository. It has a home of its own too.
  # Name your project's files as ./path or {workspace}/path, or bring them in with "copy".
  isolate: true

test_cases:
  - name: prints its version
    command: node --version
    expected:
      return_code: 0
      stdout: { matches: '^v\d+\.\d+' }

  - name: refuses an unknown option
    command: node --no-such-option
    expected:
      return_code: "!=0"
      stderr: { contains: bad option }

  # If the case fails, its {output_dir} is kept and zipped.
  - name: writes a file
    command: node -
    stdin: require("fs").writeFileSync("answer.txt", "total 42")
    expected:
      return_code: 0
      files:
        - { path: "{output_dir}/answer.txt", contains: total 42 }
`;

const WORKFLOW = `name: Command-line tests

on:
  push:
    branches: [main, master]
  pull_request:

permissions:
  contents: read

jobs:
  cli-test:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      # Build or install the program under test here.
      - uses: org/cli-test-action@v1
        with:
          cases: tests/**/*.yaml
          # Opens in the browser. Remove it if a step downloads all artifacts with download-artifact 7 or earlier.
          report-format: page
`;

export async function writeStarter(folder: string): Promise<{ name: string; isNew: boolean }[]> {
  const files = {
    [STARTER_FILE]: CASES,
    [`tests/${SCHEMA}`]: await readFile(bundleFile(SCHEMA), 'utf8'),
    '.github/workflows/cli-test.yml': WORKFLOW,
  };
  const outcomes = [];
  for (const [name, content] of Object.entries(files)) {
    const isNew = await writeNew(join(folder, name), content).catch((error: unknown) => {
      throw new InputError(`cannot write ${name}: ${messageOf(error)}`);
    });
    outcomes.push({ name, isNew });
  }
  return outcomes;
}
