import { randomUUID } from 'node:crypto';
import { onTestFinished } from 'vitest';
import { ArtifactService } from '../../scripts/local-runner/artifact-service.ts';
import { startStep } from '../../scripts/local-runner/step.ts';
import { sandbox } from './sandbox.ts';

/** The artifact service of one workflow run, closed when the test ends. */
export async function artifactService(fault?) {
  const service = await ArtifactService.start(sandbox(), fault);
  onTestFinished(() => service.close());
  return service;
}

/** Steps that are given the same job share its temporary folder. */
export function newJob() {
  return { id: randomUUID(), temp: sandbox() };
}

/**
 * Runs the bundled action through the local runner. The result is a promise with `cancel(signal?)`.
 * Without `service` the step gets one of its own; with `service: null`, none.
 */
export function runAction({ inputs = {}, service, job = newJob(), ...options }) {
  const started = Promise.resolve(service === undefined ? artifactService() : service).then((ready) =>
    startStep({
      ...options,
      job,
      service: ready ?? undefined,
      inputs: Object.fromEntries(Object.entries(inputs).map(([name, value]) => [name, String(value)])),
    }),
  );
  const cancel = (signal?) => started.then((step) => step.cancel(signal));
  onTestFinished(() => cancel());
  const finished = started.then(async (step) => {
    const { log, ...result } = await step.finished;
    const [errors, warnings, notices] = ['error', 'warning', 'notice'].map((wanted) =>
      log.annotations.filter(({ severity }) => severity === wanted),
    );
    const { annotations, dropped, commands } = log;
    return { ...result, log: log.lines.join('\n'), annotations, errors, warnings, notices, dropped, commands };
  });
  return Object.assign(finished, { cancel });
}
