name: CLI Test Action
description: Tests command-line programs from YAML or JSON case files, with annotations, JUnit and a zip for each failure.
branding:
  icon: terminal
  color: green

# "npm run bundle" writes the inputs from src/engine/options.ts and src/action/inputs.ts.
inputs:
  command:
    description: "`run` runs cases, `plan` splits them into shards, and `merge` merges their results."
    default: run
  cases:
    description: Case files or globs, relative to the workspace. Required, except by `merge`. Write one on each line.
  workspace:
    description: The folder that commands run in, and that relative paths start from.
    default: .
  variables:
    description: Set variables for `{NAME}`. They override those in case files. Write one `NAME=VALUE` on each line.
  allow-empty:
    description: Pass even if no case is selected.
    default: "false"
  filter:
    description: Select the cases whose id contains a match of this pattern.
  tags:
    description: Select the cases with any of these tags. Separate them with commas or new lines.
  exclude-tags:
    description: Leave out the cases with any of these tags. Separate them with commas or new lines.
  output-dir:
    description: The folder for reports and zips, relative to the workspace. With the default, a second use in one job gets `.cli-test-2`, and so on.
    default: .cli-test
  workers:
    description: "How many cases may run at once: a number, a multiple of the cores such as `x1.5`, or `auto`."
    default: auto
  cpu-cores:
    description: How many cores the cases may use in all. By default, this is detected.
  memory-mb:
    description: How many megabytes of memory the cases may use in all. By default, this is detected.
  resources:
    description: Declare pools for `resources.uses`, and name their units, as in `gpu=0,1`. Write one `NAME=VALUE` on each line.
  shuffle:
    description: Start the cases in a random order. Give `true`, or a seed to repeat an earlier order.
  retries:
    description: How many more times to try a failing case that has no `retry_count`.
    default: "0"
  timeout-scale:
    description: Multiply every `timeout` by this, including the default ones.
    default: "1"
  fail-fast:
    description: Start no more cases once one has failed.
    default: "false"
  keep:
    description: Keep the folders of passing cases too.
    default: "false"
  strict:
    description: Fail a case for a warning such as a stale file, a leftover process or a regression.
    default: "false"
  history-dir:
    description: The folder that remembers durations, outcomes and metrics between runs, relative to the workspace.
  mask:
    description: Secrets to hide in the log, the reports and the zips. Write one on each line.
  junit-xml:
    description: Also write the JUnit report to this file, relative to the repository.
  junit-locations:
    description: Add `file` and `line` to each JUnit test case. Strict JUnit schemas refuse them.
    default: "false"
  update-history:
    description: Forget the history of the selected cases, and start again from this run.
    default: "false"
  shard:
    description: Select one part of the cases, such as `2/4`, or a value from the matrix that `plan` gave.
  timings:
    description: A file of case times for an even split into shards, relative to the repository. With a matrix from `plan`, it is fetched for you.
  shards:
    description: The number of shards that `plan` makes.
  target-seconds:
    description: Let `plan` choose the number of shards, so that each should end within this many seconds.
  regression-threshold:
    description: A duration or a metric is a regression if it is this many times worse than usual.
    default: "1.5"
  repeat:
    description: Run each case this many times, and stop at its first failure.
    default: "1"
  collect:
    description: Gather the files that match these globs from every case's `{output_dir}` into one zip. Write one on each line.
  live:
    description: Show the output of commands while they run.
    default: "false"
  max-output-mb:
    description: Stop a case that prints more than this many megabytes.
    default: "2048"
  max-archives:
    description: Make at most this many zips.
    default: "50"
  max-archive-mb:
    description: The most megabytes that one zip may hold.
    default: "200"
  max-total-archive-mb:
    description: The most megabytes that all zips together may hold.
    default: "1024"
  archive-include:
    description: Put only the logs and the files that match these globs in zips. Write one on each line.
  archive-exclude:
    description: Keep the files that match these globs out of zips. Write one on each line.
  fail-on-failure:
    description: Fail the step when a case fails. Bad input and cancellation always fail it.
    default: "true"
  annotations:
    description: Annotate the lines of failed checks, warnings and expected failures.
    default: "true"
  job-summary:
    description: Write the job summary.
    default: "true"
  upload-artifacts:
    description: Upload the HTML report, each failing case's zip and what `collect` gathered.
    default: "true"
  report-format:
    description: "How to upload `report.html`: `zip`, `page` or `none`. A `page` opens in the browser, but `download-artifact` needs version 8 for it."
    default: zip
  artifact-name:
    description: The start of every artifact's name.
    default: cli-test
  retention-days:
    description: How many days to keep the artifacts. By default, the repository's setting applies.
  shard-results:
    description: "For `merge`: files or folders with the shards' results, to read in place of the artifacts. Write one on each line."

outputs:
  conclusion:
    description: "`success` or `failure`. It does not depend on `fail-on-failure`."
  total:
    description: The number of selected cases.
  passed:
    description: The number of cases that passed.
  failed:
    description: The number of cases that failed, including timeouts, crashes, errors, cancelled cases and unexpected passes.
  skipped:
    description: The number of skipped cases, including expected failures and cases to inspect.
  flaky:
    description: The number of cases that passed on a retry.
  junit-xml:
    description: The absolute path of the JUnit file.
  results-json:
    description: The absolute path of `results.json`.
  report-url:
    description: The URL of the uploaded `report.html`. Empty if it was not uploaded.
  artifacts:
    description: The uploaded zips, as a JSON list of `{case, name, id, url}`.
  matrix:
    description: Set by `plan`. It is JSON for `strategy.matrix`, with the key `shard`.

runs:
  using: node24
  main: dist/action.js
