name: CLI Test Action
description: Tests command-line programs from YAML or JSON case files, with annotations, JUnit and a zip for each failure.
branding:
  icon: terminal
  color: green

inputs:
  command:
    description: "`run` runs cases, `plan` splits them into shards, and `merge` joins the shards' results."
    default: run
  cases:
    description: Case files or globs, one a line, relative to the workspace. Required, except by `merge`.
  workspace:
    description: The folder in which commands run and against which paths are read.
    default: "."
  output-dir:
    description: The folder for reports and zips, relative to the workspace. Later uses in one job get `.cli-test-2` and so on, unless you name another folder.
    default: .cli-test
  junit-xml:
    description: A path for a second copy of the JUnit file, relative to the repository.
  workers:
    description: The most cases at once. A number, a multiple of the cores such as `x1.5`, or `auto`.
    default: auto
  cpu-cores:
    description: The cores that cases share, in place of those detected.
  memory-mb:
    description: The memory that cases share, in place of that detected.
  filter:
    description: Run only the cases whose id matches this pattern.
  tags:
    description: Run only the cases with any of these tags, separated by commas or lines.
  exclude-tags:
    description: Leave out the cases with any of these tags, separated by commas or lines.
  variables:
    description: Values for `{name}`, as `NAME=VALUE`, one a line. They beat those in case files.
  history-dir:
    description: A folder, relative to the workspace, that keeps durations, outcomes and metrics from run to run.
  regression-threshold:
    description: How many times worse than usual a duration or a metric must be to count as a regression.
    default: "1.5"
  update-history:
    description: Forget the selected cases' history, and start it anew with this run.
    default: "false"
  strict:
    description: Fail a case that has a warning.
    default: "false"
  retries:
    description: Further tries for a failing case that sets no `retry_count`. A pass after a failure is reported as flaky.
    default: "0"
  repeat:
    description: Runs each case this often, up to its first failure.
    default: "1"
  fail-fast:
    description: Starts no more cases once one has failed.
    default: "false"
  collect:
    description: Globs of files to gather from every case's output folder and upload as one artifact, one a line.
  shard:
    description: Run only this part of the cases. A value from the plan's matrix, or `I/N` such as `2/4`.
  timings:
    description: A file of times by which shards are split, relative to the repository. A shard from a plan's matrix needs none.
  shards:
    description: For `plan`, the number of shards.
  target-seconds:
    description: For `plan`, in place of `shards`, the time within which each shard should end.
  allow-empty:
    description: Pass when no case is selected.
    default: "false"
  mask:
    description: Values to keep out of the log, every report and archived logs, one a line.
  max-output-mb:
    description: Stop a case that prints more than this.
    default: "2048"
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
    description: Upload the HTML report and each failing case's zip.
    default: "true"
  artifact-name:
    description: The start of every artifact's name.
    default: cli-test
  retention-days:
    description: How long GitHub keeps the uploads, in place of the repository's setting.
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
    description: Globs of the files to put in zips, one a line.
  archive-exclude:
    description: Globs of the files to keep out of zips, one a line.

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
