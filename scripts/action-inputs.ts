// The `inputs` of action.yml, from the table of options.
import { readFileSync } from 'node:fs';
import { stringify } from 'yaml';
import { INPUTS } from '../src/action/inputs.ts';
import { defaultOf } from '../src/engine/option.ts';
import { hyphenated } from '../src/text/format.ts';

export const MANIFEST = 'action.yml';

const LIST_FORMS = {
  lines: ' Write one on each line.',
  commas: ' Separate them with commas or new lines.',
  pairs: ' Write one `NAME=VALUE` on each line.',
};

export function actionManifest(): string {
  const inputs = INPUTS.map((row) => [
    hyphenated(row.key),
    {
      description: `${row.about}.${row.list ? LIST_FORMS[row.list] : ''}`,
      default: row.actionDefault ?? defaultOf(row),
    },
  ]);
  const text = stringify({ inputs: Object.fromEntries(inputs) }, { lineWidth: 0 });
  return readFileSync(MANIFEST, 'utf8').replace(/^inputs:\n(?: .*\n)*/m, () => text);
}
