// What the cases of one top-level file share: its `setup` and `teardown`, joined with those of its imports.

import { dirname, resolve } from 'node:path';
import { gather } from '../errors.ts';
import { type MapTree, mapAt, mapsAt, mergeMaps, pick } from '../schema/tree.ts';
import type { Family } from './imports.ts';
import { spliceSteps } from './layers.ts';
import type { CaseFile } from './model.ts';
import { setupSchema, teardownSchema } from './schema.ts';
import { capturedNames, stepProblems } from './steps.ts';
import { checkTree } from './validate.ts';
import { awaitsRun, Scope, type Variables, variablesOf } from './variables.ts';

export function sharedSteps({ parts }: CaseFile): MapTree[] {
  return [...parts.flatMap(({ setup }) => setup), ...parts.toReversed().flatMap(({ teardown }) => teardown)];
}

/** `files` starts with the top-level one. */
export function caseFileOf({ path, files, plugins, problems }: Family, given: Variables['given']): CaseFile {
  const root: CaseFile = {
    path,
    plugins,
    environment: files.map((file) => pick(mapAt(file, 'setup'), ['environment_variables'])).reduce(mergeMaps),
    variables: variablesOf(files.map((file) => pick(file, ['variables'])).reduceRight(mergeMaps), given),
    parts: files.map((file) => ({
      directory: dirname(resolve(file.place.file)),
      setup: mapsAt(spliceSteps(mapAt(file, 'setup')), 'steps'),
      teardown: mapsAt(spliceSteps(mapAt(file, 'teardown')), 'steps'),
    })),
  };
  const steps = sharedSteps(root);
  const { expand } = new Scope(root.variables);
  const isOpen = awaitsRun(capturedNames(steps), plugins.suppliesVariables);
  for (const file of files) {
    gather(problems, () => checkTree(plugins.extend(setupSchema), spliceSteps(mapAt(file, 'setup')), expand, isOpen));
    gather(problems, () =>
      checkTree(plugins.extend(teardownSchema), spliceSteps(mapAt(file, 'teardown')), expand, isOpen),
    );
  }
  problems.push(...stepProblems(steps));
  return root;
}
