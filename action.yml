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
    description: Case files or globs, relative to the workspace. Required, except by `merge`. One a line.
  workspace:
    description: Where commands run and paths start.
    default: .
  variables:
    description: Values for `{NAME}`, which beat those in case files. One `NAME=VALUE` a line.
  allow-empty:
    description: Pass when no case is selected.
    default: "false"
  filter:
    description: Only the cases whose id holds a match of this pattern.
  tags:
    description: Only the cases with any of these tags. Separate them by commas or lines.
  exclude-tags:
    description: Leave out the cases with any of these tags. Separate them by commas or lines.
  output-dir:
    description: The folder for reports and zips, relative to the workspace. Later uses in one job get `.cli-test-2` and so on, unless you name another folder.
    default: .cli-test
  workers:
    description: The most cases at once. A number, a multiple of the cores such as `x1.5`, or `auto`.
    default: auto
  cpu-cores:
    description: The cores that cases share, in place of those detected.
  memory-mb:
    description: The memory that cases share, in place of that detected.
  resources:
    description: "Pools for `resources.uses`, each with its units: `gpu=0,1`. One `NAME=VALUE` a line."
  shuffle:
    description: "Start the cases in a random order: `true`, or the seed of an order."
  retries:
    description: Further tries for a failing case that sets no `retry_count`.
    default: "0"
  timeout-scale:
    description: Multiplies every `timeout`, given or by default.
    default: "1"
  fail-fast:
    description: Start no more cases once one has failed.
    default: "false"
  keep:
    description: Keep the folders of passing cases too.
    default: "false"
  strict:
    description: Fail a case that has a warning.
    default: "false"
  history-dir:
    description: Keeps durations, outcomes and metrics. Relative to the workspace.
  mask:
    description: Values to keep out of the log, the reports and the zips. One a line.
  junit-xml:
    description: A path for a second copy of the JUnit report, relative to the repository.
  junit-locations:
    description: Add `file` and `line` to each JUnit test case. Strict JUnit schemas refuse them.
    default: "false"
  update-history:
    description: Forget these cases' history, and start it anew with this run.
    default: "false"
  shard:
    description: "Only this part of the cases: `2/4`, or a value of a plan's matrix."
  timings:
    description: Times by which shards are split, relative to the repository. A shard from a plan's matrix needs none.
  shards:
    description: The number of shards that `plan` makes.
  target-seconds:
    description: In place of `shards`, the time that each shard may take.
  regression-threshold:
    description: How many times worse than usual is a regression.
    default: "1.5"
  repeat:
    description: Run each case this often, up to its first failure.
    default: "1"
  collect:
    description: Globs of the files to gather from every case's `{output_dir}` into one zip. One a line.
  live:
    description: Print what commands print as it comes.
    default: "false"
  max-output-mb:
    description: Stop a case that prints more than this.
    default: "2048"
  max-archives:
    description: The most zips to make.
    default: "50"
  max-archive-mb:
    description: The size limit of one zip.
    default: "200"
  max-total-archive-mb:
    description: The size limit of all zips together.
    default: "1024"
  archive-include:
    description: Globs of the files to put in zips, beside the logs. One a line.
  archive-exclude:
    description: Globs of the files to keep out of zips. One a line.
  fail-on-failure:
    description: Fail the step when a case fails. Bad input and cancellation always fail it.
    default: "true"
  annotations:
    description: Mark the lines of failed checks, warnings and expected failures.
    default: "true"
  job-summary:
    description: Write the job summary.
    default: "true"
  upload-artifacts:
    description: Upload the HTML report, each failing case's zip and what `collect` gathered.
    default: "true"
  report-format:
    description: "How `report.html` is uploaded: `zip`, `none`, or `page`, which opens in the browser but needs download-artifact 8."
    default: zip
  artifact-name:
    description: The start of every artifact's name.
    default: cli-test
  retention-days:
    description: How long uploads stay, if not the repository's usual.
  shard-results:
    description: "For `merge`: files or folders with the shards' results, to read in place of the artifacts. One a line."

outputs:
  conclusion:
    description: "`success` or `failure`, whatever `fail-on-failure` says."
  total:
    description: The number of selected cases.
  passed:
    description: The number of cases that passed.
  failed:
    description: The number of cases that fail the run.
  skipped:
    description: The number of cases that neither pass nor fail the run.
  flaky:
    description: The number of cases that passed after failing.
  junit-xml:
    description: The absolute path of the JUnit file.
  results-json:
    description: The absolute path of `results.json`.
  report-url:
    description: The address of the uploaded `report.html`. Empty if it was not uploaded.
  artifacts:
    description: The uploaded zips, as a JSON list of `{case, name, id, url}`.
  matrix:
    description: From `plan`, JSON for `strategy.matrix`, with the key `shard`.

runs:
  using: node24
  main: dist/action.js
