// The part of XPath that XDMF writers use: steps by name, position and attribute.
import type { Element } from './element.ts';

type Test = (node: Element, position: number) => boolean;

const STEP = /(\/\/?)(\*|[\w.-]+)((?:\[(?:"[^"]*"|'[^']*'|[^\]"'])*\])*)/gy;
const PREDICATE = /\[((?:"[^"]*"|'[^']*'|[^\]"'])*)\]/g;
const TERM = /\s*(?:(\d+)|self::([\w.-]+)|@([\w.-]+)\s*=\s*("[^"]*"|'[^']*'))\s*(and\b|or\b|$)/gy;

/** Undefined unless the pattern's matches make up the whole text. */
function tokens(text: string, pattern: RegExp): RegExpExecArray[] | undefined {
  const found = [...text.matchAll(pattern)];
  return found.length > 0 && found.map(([whole]) => whole).join('') === text ? found : undefined;
}

function predicate(text: string): Test | undefined {
  const terms = tokens(text, TERM);
  if (!terms || terms.at(-1)?.[5] || (terms.length > 1 && terms.some(([, index]) => index))) return undefined;
  const alternatives: Test[][] = [[]];
  for (const [, index, tag, name = '', value = '', joint] of terms) {
    alternatives.at(-1)?.push((node, position) => {
      if (index) return position + 1 === Number(index);
      return tag ? node.tag === tag : node.attributes.get(name) === value.slice(1, -1);
    });
    if (joint === 'or') alternatives.push([]);
  }
  return (node, position) => alternatives.some((tests) => tests.every((test) => test(node, position)));
}

/** Undefined for a path that this does not understand. */
export function select(path: string, document: Element): Element[] | undefined {
  const steps = tokens(path.trim(), STEP);
  if (!steps) return undefined;
  let found = [document];
  for (const [, axis, tag, predicates = ''] of steps) {
    const tests = [...predicates.matchAll(PREDICATE)].map(([, text = '']) => predicate(text));
    if (!tests.every((test) => test !== undefined)) return undefined;
    const matches = (parent: Element) =>
      tests.reduce(
        (kept, test) => kept.filter(test),
        parent.children.filter((child) => tag === '*' || child.tag === tag),
      );
    const [inOrder, entered] = [new Set<Element>(), new Set<Element>()];
    const visit = (parent: Element): void => {
      if (entered.has(parent)) return;
      entered.add(parent);
      const own = new Set(matches(parent));
      for (const child of parent.children) {
        if (own.has(child)) inOrder.add(child);
        if (axis === '//') visit(child);
      }
    };
    found.forEach(visit);
    found = [...inOrder];
  }
  return found;
}
