import { inspect } from 'node:util';
import * as core from '@actions/core';
import { discardEarlierReports } from '../engine/discard.ts';
import { InputError } from '../errors.ts';
import { refusingExit } from '../plugins/exit.ts';
import { Masker } from '../text/mask.ts';
import { parseInputs, type Settings, secretsOf, shardResultsOf, takeInputs } from './inputs.ts';
import { nextOutputDir } from './output-dir.ts';
import { publishRefusal } from './publish.ts';
import { runStep } from './run.ts';

async function perform(): Promise<number> {
  const given = takeInputs(process.env);
  const secrets = secretsOf(given);
  for (const secret of secrets) core.setSecret(secret);
  let settings: Settings | undefined;
  try {
    const [workspace, outputDir, junitXml] = ['workspace', 'output-dir', 'junit-xml'].map(
      (name) => given.get(name) || undefined,
    );
    if (given.get('command') !== 'plan')
      await discardEarlierReports(
        { workspace, outputDir: nextOutputDir(workspace, outputDir), junitXml },
        shardResultsOf(given),
      );
    const inputs = parseInputs(given);
    settings = inputs.settings;
    if (settings.command === 'plan') return await (await import('./plan.ts')).planStep(inputs.options, settings);
    if (settings.command === 'merge') return await (await import('./merge.ts')).mergeStep(inputs.options, settings);
    return await runStep(inputs.options, settings, core.isDebug());
  } catch (error) {
    const problems = error instanceof InputError ? error.problems : [{ message: `Internal error: ${inspect(error)}` }];
    const masker = new Masker(secrets);
    await publishRefusal(
      problems.map((problem) => ({ ...problem, message: masker.text(problem.message) })),
      settings,
    );
    return 2;
  }
}

export async function main(): Promise<void> {
  // `core.setFailed` would use up an annotation.
  const exitCode = await refusingExit(perform);
  // An abandoned upload must not keep the step alive.
  process.stdout.write('', () => process.exit(exitCode));
}
