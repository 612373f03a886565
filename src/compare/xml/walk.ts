// Goes through two documents side by side.
import { LIMITS } from '../../limits.ts';
import { Aligner } from '../tree/align.ts';
import type { Findings } from '../tree/findings.ts';
import type { Gauges, Path } from './gauges.ts';
import type { XmlNode } from './node.ts';
import { TEXT } from './paths.ts';
import type { Place, Places } from './places.ts';
import type { XmlReader } from './read.ts';
import type { Span } from './span.ts';
import { Values } from './values.ts';

/** Enough to know an element by: its start tag, and its text if that is all it holds. */
function show({ name, value, attributes, children: [first, second] }: XmlNode): string {
  if (value) return value.toString();
  const tag = [name, ...attributes.map((each) => `${each.name.slice(1)}="${each.value}"`)].join(' ');
  if (!first) return `<${tag}/>`;
  return first.value === undefined || second
    ? `<${tag}>`
    : `<${tag}>${first.value.toString().slice(0, LIMITS.differenceChars)}</${name}>`;
}

const nounOf = ({ name }: XmlNode) => (name === TEXT ? 'text' : name.startsWith('@') ? 'attribute' : 'element');

export class Walk {
  readonly #baseline: XmlReader;
  readonly #actual: XmlReader;
  readonly #findings: Findings;
  readonly #places: Places<Path>;
  readonly #values: Values;
  /** Of the element whose content is being compared. */
  #place: Place<Path>;
  /** From the root element down to the node at hand. */
  readonly #trail: XmlNode[] = [];
  readonly #aligner = new Aligner<XmlNode>(
    (baseline, actual) => this.#seemSame(baseline, actual, this.#place),
    (baseline, actual) => baseline.identity === actual.identity,
  );

  constructor(baseline: XmlReader, actual: XmlReader, findings: Findings, gauges: Gauges) {
    this.#baseline = baseline;
    this.#actual = actual;
    this.#findings = findings;
    this.#places = gauges.places;
    this.#place = gauges.places.root;
    this.#values = new Values(findings, gauges, () => this.#position());
  }

  /** Compares what two elements hold. */
  content(baseline: XmlNode, actual: XmlNode): void {
    let { line } = baseline;
    let at = 0;
    for (const attribute of baseline.attributes)
      this.#visit(attribute, actual.attribute(attribute.identity, at++), line);
    at = 0;
    for (const attribute of actual.attributes)
      if (!baseline.attribute(attribute.identity, at++)) this.#visit(undefined, attribute, line);
    if (this.#areInStep(baseline, actual)) {
      for (at = 0; at < baseline.children.length; at++) this.#visit(baseline.children[at], actual.children[at], line);
      return;
    }
    const matches = this.#aligner.matches(this.#baseline.childrenOf(baseline), this.#actual.childrenOf(actual));
    for (const [left, right] of matches) {
      line = left?.line ?? line;
      this.#visit(left, right, line);
    }
  }

  /** Whether all children are read, and the aligner would pair them in order. */
  #areInStep(baseline: XmlNode, actual: XmlNode): boolean {
    const { length } = baseline.children;
    if (baseline.isOpen || actual.isOpen || length !== actual.children.length) return false;
    return baseline.twin === actual || length <= 1 || this.#aligner.isSpent;
  }

  /** `lastLine` is where the baseline stands, for what only the actual file has. */
  #visit(baseline: XmlNode | undefined, actual: XmlNode | undefined, lastLine: number): void {
    const node = baseline ?? actual;
    if (!node) return;
    const parent = this.#place;
    this.#findings.tick();
    this.#trail.push(node);
    this.#place = this.#places.enter(parent, node);
    if (!baseline || baseline.identity !== actual?.identity)
      this.#mismatch(baseline?.line ?? lastLine, node, baseline, actual);
    else if (baseline.value && actual.value)
      this.#compareValues(
        baseline,
        baseline.value,
        actual.value,
        baseline.twin === actual ? baseline.sharedNumbers : 0,
      );
    else this.content(baseline, actual);
    this.#place = parent;
    this.#trail.pop();
  }

  #compareValues(node: XmlNode, baseline: Span, actual: Span, counted: number): void {
    const areNumbers = this.#values.compareNumbers(baseline, actual, this.#place.state, node.line, counted);
    if (areNumbers || baseline.isWrittenLike(actual)) return;
    this.#findings.differ(this.#position(), `${nounOf(node)}_mismatch`, node.line, `${baseline}`, `${actual}`);
  }

  #mismatch(line: number, node: XmlNode, baseline: XmlNode | undefined, actual: XmlNode | undefined): void {
    const type = baseline && actual ? 'tag_mismatch' : `${baseline ? 'missing' : 'extra'}_${nounOf(node)}`;
    const shown = (side?: XmlNode) => (!side ? null : baseline?.name === actual?.name ? side.identity : show(side));
    if (!baseline) this.#actual.readAhead(node);
    const position = this.#position(baseline ? node : this.#trail.at(-2));
    this.#findings.differ(position, type, line, shown(baseline), shown(actual));
    if (baseline) this.#skip(this.#baseline, baseline);
    if (actual) this.#skip(this.#actual, actual);
  }

  /** What is still to be read of an element must not pile up. */
  #skip(reader: XmlReader, node: XmlNode): void {
    if (node.isOpen) reader.takeChildren(node, (child) => this.#skip(reader, child));
  }

  /** False only if what is read of the two already differs. */
  #seemSame(baseline: XmlNode, actual: XmlNode | undefined, parent: Place<Path>): boolean {
    if (baseline.identity !== actual?.identity || baseline.attributes.length !== actual.attributes.length) return false;
    if (baseline.twin === actual) return true;
    const place = this.#places.enter(parent, baseline);
    if (baseline.value && actual.value) {
      const count = this.#values.closeNumbers(baseline.value, actual.value, place.state);
      if (count === undefined) return false;
      baseline.twin = actual;
      baseline.sharedNumbers = count;
      return true;
    }
    let at = 0;
    for (const attribute of baseline.attributes) {
      if (!this.#seemSame(attribute, actual.attribute(attribute.identity, at++), place)) return false;
    }
    if (!baseline.isOpen && actual.children.length > baseline.children.length) return false;
    at = 0;
    for (const child of baseline.children) {
      if (actual.isOpen && at >= actual.children.length) break;
      if (!this.#seemSame(child, actual.children[at++], place)) return false;
    }
    if (!baseline.isOpen && !actual.isOpen) baseline.twin = actual;
    return true;
  }

  /** The first of several siblings has an index too, so it may read on from the `last` node of the baseline. */
  #position(last = this.#trail.at(-1)): string {
    const mayGetSibling = ({ name, namesakes }: XmlNode, depth: number) =>
      namesakes.count === 1 && this.#trail[depth - 1]?.isOpen && !name.startsWith('@');
    if (last && this.#trail.some(mayGetSibling)) this.#baseline.readAhead(last);
    const steps = this.#trail.map(({ name, index, namesakes }) => {
      if (namesakes.count > 1) return `/${name}[${index}]`;
      return name === TEXT ? '' : `/${name}`;
    });
    return steps.join('');
  }
}
