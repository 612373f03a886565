// Goes through two documents side by side.
import { LIMITS } from '../../limits.ts';
import { Aligner } from '../tree/align.ts';
import type { Findings } from '../tree/findings.ts';
import { TEXT } from './paths.ts';
import type { XmlNode, XmlReader } from './read.ts';
import { areNumbers, wordPairs } from './values.ts';

/** Enough to know an element by: its start tag, and its text if that is all it holds. */
function show({ name, value, attributes, children: [first, second] }: XmlNode): string {
  if (value !== undefined) return value;
  const tag = [name, ...[...(attributes?.values() ?? [])].map((each) => `${each.name.slice(1)}="${each.value}"`)].join(
    ' ',
  );
  if (!first) return `<${tag}/>`;
  return first.value === undefined || second
    ? `<${tag}>`
    : `<${tag}>${first.value.slice(0, LIMITS.differenceChars)}</${name}>`;
}

const nounOf = ({ name }: XmlNode) => (name === TEXT ? 'text' : name.startsWith('@') ? 'attribute' : 'element');

export class Walk {
  readonly #baseline: XmlReader;
  readonly #actual: XmlReader;
  readonly #findings: Findings;
  readonly #readsNumbers: boolean;
  /** From the document down to the node at hand, each with its parent. */
  readonly #trail: (readonly [parent: XmlNode, node: XmlNode])[] = [];
  readonly #aligner = new Aligner<XmlNode>(
    (baseline, actual) => this.#seemSame(baseline, actual),
    (baseline, actual) => baseline.identity === actual.identity,
  );

  constructor(baseline: XmlReader, actual: XmlReader, findings: Findings, readsNumbers: boolean) {
    this.#baseline = baseline;
    this.#actual = actual;
    this.#findings = findings;
    this.#readsNumbers = readsNumbers;
  }

  /** Compares what two elements hold. `kind` is their path without its indices. */
  content(baseline: XmlNode, actual: XmlNode, kind: string): void {
    let { line } = baseline;
    const visit = (left: XmlNode | undefined, right: XmlNode | undefined) => {
      line = left?.line ?? line;
      const node = left ?? right;
      if (!node) return;
      this.#findings.tick();
      this.#trail.push([left ? baseline : actual, node]);
      const ownKind = node.name === TEXT ? kind : `${kind}/${node.name}`;
      if (!left || left.identity !== right?.identity) this.#mismatch(line, node, left, right);
      else if (left.value === undefined || right.value === undefined) this.content(left, right, ownKind);
      else this.#values(left, left.value, right.value, ownKind);
      this.#trail.pop();
    };
    for (const [identity, attribute] of baseline.attributes ?? []) visit(attribute, actual.attributes?.get(identity));
    for (const [identity, attribute] of actual.attributes ?? [])
      if (!baseline.attributes?.has(identity)) visit(undefined, attribute);
    for (const match of this.#aligner.matches(this.#baseline.childrenOf(baseline), this.#actual.childrenOf(actual)))
      visit(...match);
  }

  #mismatch(line: number, node: XmlNode, baseline: XmlNode | undefined, actual: XmlNode | undefined): void {
    const type = baseline && actual ? 'tag_mismatch' : `${baseline ? 'missing' : 'extra'}_${nounOf(node)}`;
    const shown = (side?: XmlNode) => (!side ? null : baseline?.name === actual?.name ? side.identity : show(side));
    this.#findings.differ(this.#position(), type, line, shown(baseline), shown(actual));
    if (baseline) this.#skip(this.#baseline, baseline);
    if (actual) this.#skip(this.#actual, actual);
  }

  /** What is still to be read of an element must not pile up. */
  #skip(reader: XmlReader, node: XmlNode): void {
    if (!node.isOpen) return;
    const children = reader.childrenOf(node);
    for (let child = children.peek(0); child; child = children.peek(0)) {
      children.take();
      this.#skip(reader, child);
    }
  }

  #values(node: XmlNode, baseline: string, actual: string, kind: string): void {
    const count = this.#countWords(baseline, actual, areNumbers);
    if (count === 0) {
      if (baseline !== actual)
        this.#findings.differ(this.#position(), `${nounOf(node)}_mismatch`, node.line, baseline, actual);
      return;
    }
    let [index, line, lineEnd] = [0, node.line, baseline.indexOf('\n')];
    const position = () => (count === 1 ? this.#position() : `${this.#position()}, number ${index}`);
    for (const pair of wordPairs(baseline, actual)) {
      for (; lineEnd >= 0 && lineEnd < pair.end; lineEnd = baseline.indexOf('\n', lineEnd + 1)) line++;
      index++;
      this.#findings.tick();
      this.#findings.numbers(kind, position, line, pair.baseline, pair.actual);
    }
  }

  /** 0 unless numbers are read as such, and every pair of words is accepted. */
  #countWords(baseline: string, actual: string, accepts: (baseline: string, actual: string) => boolean): number {
    if (!this.#readsNumbers) return 0;
    let count = 0;
    for (const pair of wordPairs(baseline, actual)) {
      this.#findings.tick();
      if (!accepts(pair.baseline, pair.actual)) return 0;
      count++;
    }
    return count;
  }

  /** False only if what is read of the two already differs. */
  #seemSame(baseline: XmlNode, actual: XmlNode | undefined): boolean {
    if (baseline.identity !== actual?.identity || baseline.attributes?.size !== actual.attributes?.size) return false;
    if (baseline.value !== undefined && actual.value !== undefined) {
      return (
        baseline.value === actual.value ||
        this.#countWords(baseline.value, actual.value, (...pair) => this.#findings.areClose(...pair)) > 0
      );
    }
    for (const [identity, attribute] of baseline.attributes ?? []) {
      if (!this.#seemSame(attribute, actual.attributes?.get(identity))) return false;
    }
    if (!baseline.isOpen && actual.children.length > baseline.children.length) return false;
    return baseline.children.every(
      (child, index) =>
        (actual.isOpen && index >= actual.children.length) || this.#seemSame(child, actual.children[index]),
    );
  }

  #position(): string {
    const steps = this.#trail.map(([{ counts }, { name, index }]) => {
      if ((counts?.get(name) ?? 1) > 1) return `/${name}[${index}]`;
      return name === TEXT ? '' : `/${name}`;
    });
    return steps.join('');
  }
}
