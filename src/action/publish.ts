// Hands a run's results, or the reasons for which there are none, to GitHub.
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import * as core from '@actions/core';
import type { RunOptions } from '../engine/options.ts';
import { describeProblem, messageOf, type Problem } from '../errors.ts';
import { displayPath } from '../io/paths.ts';
import { LIMITS } from '../limits.ts';
import { OUTPUT } from '../output/layout.ts';
import { annotationsOf } from '../report/annotations.ts';
import { safeForLog } from '../report/log-text.ts';
import type { RunResults } from '../results/types.ts';
import { annotate } from './annotations.ts';
import { resultsUpload } from './handover.ts';
import type { Settings } from './inputs.ts';
import { SHARDING_CURE, whyNoArtifacts } from './server.ts';
import { renderRefusal, renderSummary } from './summary.ts';
import { artifactName, fileUpload, foldersOf, type Link, type Upload, uploadFiles } from './upload.ts';

export function setOutputs(outputs: Readonly<Record<string, unknown>>): void {
  for (const [name, value] of Object.entries(outputs)) core.setOutput(name, value);
}

/** Gives a warning if it cannot. */
async function writeSummary(html: string): Promise<Problem[]> {
  try {
    await core.summary.addRaw(html).write();
    return [];
  } catch (error) {
    return [{ message: `Could not write the job summary: ${messageOf(error)}` }];
  }
}

const zipKey = (caseId: string): string => `case:${caseId}`;

const REPORT_KEY = 'report';

/** A run's zips, the most important first. */
function zipsOf({ details, collected }: RunResults, outputDir: string, settings: Settings): Upload[] {
  const zips = details.flatMap(({ id, archive }) =>
    archive ? [fileUpload(settings, zipKey(id), id, join(outputDir, archive.path))] : [],
  );
  return collected ? [...zips, fileUpload(settings, 'collected', 'collected', join(outputDir, collected.path))] : zips;
}

function reportOf({ shard }: RunResults, outputDir: string, settings: Settings): Upload[] {
  const file = join(outputDir, OUTPUT.html);
  if (settings.reportFormat === 'none' || !existsSync(file)) return [];
  const stem = shard ? `report-shard-${shard.index}-of-${shard.count}` : 'report';
  if (settings.reportFormat === 'page') return [fileUpload(settings, REPORT_KEY, stem, file)];
  // GitHub adds `.zip` to the download's name.
  return [{ key: REPORT_KEY, name: artifactName(settings.artifactName, stem, ''), file, packedAs: OUTPUT.html }];
}

/** A shard's results go first, for the merge fails without them. Merged results have no zip on this machine. */
async function uploadsOf(results: RunResults, outputDir: string, settings: Settings): Promise<Upload[]> {
  const { shard, shards } = results;
  const uploads = [...reportOf(results, outputDir, settings), ...(shards ? [] : zipsOf(results, outputDir, settings))];
  if (shard === undefined) return uploads;
  const nameOf = (id: string) => uploads.find(({ key }) => key === zipKey(id))?.name;
  return [await resultsUpload({ ...results, shard }, nameOf, outputDir, settings), ...uploads];
}

/** Where uploads cannot work none is tried, and only a failed run warns. */
function explainNoUploads(
  results: RunResults,
  outputDir: string,
  settings: Settings,
  reason: string,
): string | undefined {
  if (results.shard) core.info(`A merge cannot download this shard's results. ${SHARDING_CURE}`);
  const zips = zipsOf(results, outputDir, settings).map(({ file }) => file);
  const place = zips.length > 0 ? `The zips are in ${foldersOf(zips)}` : `The reports are in ${displayPath(outputDir)}`;
  const message = `Nothing was uploaded: ${reason}. ${place} on the runner. To keep them, see "Other servers" in docs/5-running/action.md`;
  if (results.conclusion === 'failure') return message;
  core.info(safeForLog(message));
  return undefined;
}

async function upload(
  results: RunResults,
  outputDir: string,
  settings: Settings,
  giveUp: AbortSignal,
): Promise<{ links?: ReadonlyMap<string, Link>; loss?: string }> {
  if (!settings.uploadArtifacts) return {};
  const obstacle = whyNoArtifacts();
  if (obstacle !== undefined) return { loss: explainNoUploads(results, outputDir, settings, obstacle) };
  return uploadFiles(await uploadsOf(results, outputDir, settings), settings, giveUp);
}

/** The zips that the shards uploaded. */
function shardLinks({ details }: RunResults): [string, Link][] {
  return details.flatMap(({ id: caseId, archive }): [string, Link][] => {
    const { name, id, url } = archive?.artifact ?? {};
    return name && url && id !== undefined ? [[zipKey(caseId), { name, id, url }]] : [];
  });
}

export function exitCodeOf({ conclusion }: RunResults, { failOnFailure }: Settings, signal: AbortSignal): number {
  return signal.aborted || (conclusion === 'failure' && failOnFailure) ? 1 : 0;
}

export async function publishResults(
  results: RunResults,
  options: RunOptions,
  settings: Settings,
  giveUp: AbortSignal,
): Promise<void> {
  const outputDir = resolve(options.workspace, options.outputDir);
  const { conclusion, total, passed, failed, skipped, flaky } = results;
  setOutputs({
    conclusion,
    total,
    passed,
    failed,
    skipped,
    flaky,
    'junit-xml': resolve(options.junitXml ?? join(outputDir, OUTPUT.junit)),
    'results-json': join(outputDir, OUTPUT.results),
  });

  const { links: own = [], loss } = await upload(results, outputDir, settings, giveUp);
  const links = new Map([...own, ...shardLinks(results)]);
  const warnings: Problem[] = loss === undefined ? [] : [{ message: loss }];
  const uploaded = results.details.flatMap(({ id }) => {
    const link = links.get(zipKey(id));
    return link ? [{ case: id, ...link }] : [];
  });
  const reportUrl = links.get(REPORT_KEY)?.url;
  setOutputs({ artifacts: uploaded, 'report-url': reportUrl ?? '' });
  for (const { name, url } of links.values()) core.info(safeForLog(`Uploaded ${name}: ${url}`));

  if (settings.jobSummary) {
    const summary = renderSummary({ ...results, warnings: [...warnings, ...results.warnings] }, uploaded, reportUrl);
    warnings.push(...(await writeSummary(summary)));
  }
  const annotations = settings.annotations ? annotationsOf(results) : {};
  annotate({ ...annotations, warning: [...warnings, ...(annotations.warning ?? [])] });
}

/** `settings` is absent when the inputs themselves are at fault. */
export async function publishRefusal(problems: readonly Problem[], settings: Settings | undefined): Promise<void> {
  for (const problem of problems.slice(LIMITS.annotations)) core.info(safeForLog(describeProblem(problem)));
  const warning = settings?.jobSummary === false ? [] : await writeSummary(renderRefusal(problems));
  annotate({ error: problems, warning });
  setOutputs({ conclusion: 'failure', total: 0, passed: 0, failed: 0, skipped: 0, flaky: 0, artifacts: [] });
}
