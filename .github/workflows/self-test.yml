name: Run the action on itself

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  demo:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v5

      - name: Run the cases that pass
        id: green
        uses: ./
        with:
          workspace: fixtures/demo
          cases: cases.yaml
          exclude-tags: fails-on-purpose

      - name: Run the cases that fail on purpose
        id: red
        continue-on-error: true
        uses: ./
        with:
          workspace: fixtures/demo
          cases: cases.yaml
          tags: fails-on-purpose
          retention-days: 1

      - name: Check the outputs
        shell: node {0}
        env:
          STEPS: ${{ toJSON(steps) }}
        run: |
          const assert = require('node:assert/strict');
          const { readFileSync } = require('node:fs');
          const { green, red } = JSON.parse(process.env.STEPS);
          assert.equal(green.outputs.conclusion, 'success');
          assert.ok(Number(green.outputs.passed) >= 10);
          assert.equal(green.outputs.artifacts, '[]');
          assert.equal(red.outcome, 'failure');
          assert.equal(red.outputs.conclusion, 'failure');
          assert.equal(red.outputs.failed, '2');
          assert.equal(JSON.parse(red.outputs.artifacts).length, 2);
          for (const { outputs } of [green, red]) {
            assert.equal(JSON.parse(readFileSync(outputs['results-json'], 'utf8')).total, Number(outputs.total));
            assert.match(readFileSync(outputs['junit-xml'], 'utf8'), /<testcase /);
          }
