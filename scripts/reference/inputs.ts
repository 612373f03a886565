// The page of the action's inputs and outputs, from the text of action.yml.
import { readManifest } from '../local-runner/manifest.ts';
import { code, page, table } from './markdown.ts';

export function inputsPage(manifest: string): string {
  const { inputs, outputs } = readManifest(manifest);
  return page("The action's inputs and outputs", 'src/engine/options.ts, src/action/inputs.ts and action.yml', [
    '[The action](../5-running/action.md) shows how to use these in a workflow.',
    '## Inputs',
    'An empty input takes its default. A misspelt input is an error.',
    table(
      Object.entries(inputs).map(([name, input]) => ({
        Input: code(name),
        Default: code(input.default),
        Meaning: input.description,
      })),
    ),
    '## Outputs',
    table(Object.entries(outputs).map(([name, { description }]) => ({ Output: code(name), Meaning: description }))),
  ]);
}
