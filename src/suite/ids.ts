import type { Problem } from '../errors.ts';
import type { UnnamedCase } from './expand.ts';
import type { Case } from './model.ts';

export type NamedCase = UnnamedCase & Pick<Case, 'id' | 'selector'>;

/** The id without the `#2` that a repeated name gets. */
export function baseId({ name, variant }: Pick<Case, 'name' | 'variant'>): string {
  return variant === undefined ? name : `${name}~${variant}`;
}

/** The first use of a name keeps it; later ones get `#2`, `#3`, passing over any that is itself a name. */
function distinct(names: readonly string[]): string[] {
  const taken = new Set(names);
  const uses = new Map<string, number>();
  return names.map((name) => {
    let use = (uses.get(name) ?? 0) + 1;
    while (use > 1 && taken.has(`${name}#${use}`)) use++;
    uses.set(name, use);
    return use === 1 ? name : `${name}#${use}`;
  });
}

/** `families` holds the cases of each top-level file. */
export function assignIds(families: readonly (readonly UnnamedCase[])[]): { cases: NamedCase[]; warnings: Problem[] } {
  const unnamed = families.flat();
  const selectors = families.flatMap((family) => distinct(family.map(baseId)));
  const ids = distinct(unnamed.map(baseId));
  const firsts = new Map<string, NamedCase>();
  const warnings: Problem[] = [];
  const cases = unnamed.map((partial, index) => {
    const { place } = partial;
    const name = baseId(partial);
    const testCase = { ...partial, id: ids[index] ?? name, selector: selectors[index] ?? name };
    const first = firsts.get(name)?.place;
    if (first)
      warnings.push({
        ...place,
        message: `the name "${name}" is also used at ${first.file}:${first.line}, so this case has the id "${testCase.id}"`,
      });
    else firsts.set(name, testCase);
    return testCase;
  });
  return { cases, warnings };
}
