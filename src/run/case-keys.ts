import type { Located } from '../schema/located.ts';
import { pick } from '../schema/tree.ts';
import type { Case } from '../suite/model.ts';
import { type CaseSpec, caseSchema } from '../suite/schema.ts';
import { resolveTree } from '../suite/validate.ts';
import type { RunVariables } from './variables.ts';

/** One key of a case, with the variables as they are now. Throws an InputError. */
export function caseKey<Key extends keyof CaseSpec>(
  variables: RunVariables,
  { tree, root }: Pick<Case, 'tree' | 'root'>,
  key: Key,
): CaseSpec[Key] | undefined {
  if (!tree.entries.has(key)) return undefined;
  const resolved: Located<CaseSpec> = resolveTree(
    root.plugins.extend(caseSchema),
    pick(tree, [key]),
    variables.scope.expand,
  );
  return resolved.value[key];
}
