// Goes through two documents side by side.
import { LIMITS } from '../../limits.ts';
import { Aligner } from '../tree/align.ts';
import type { Findings } from '../tree/findings.ts';
import type { Gauges, Place } from './gauges.ts';
import { TEXT } from './paths.ts';
import type { XmlNode, XmlReader } from './read.ts';
import { areNumbers, type WordPair, wordPairs } from './values.ts';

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
  readonly #gauges: Gauges;
  /** Of the element whose content is being compared. */
  #place: Place;
  /** From the document down to the node at hand, each with its parent. */
  readonly #trail: (readonly [parent: XmlNode, node: XmlNode])[] = [];
  readonly #aligner = new Aligner<XmlNode>(
    (baseline, actual) => this.#seemSame(baseline, actual, this.#place),
    (baseline, actual) => baseline.identity === actual.identity,
  );

  constructor(baseline: XmlReader, actual: XmlReader, findings: Findings, gauges: Gauges) {
    this.#baseline = baseline;
    this.#actual = actual;
    this.#findings = findings;
    this.#gauges = gauges;
    this.#place = gauges.root;
  }

  /** Compares what two elements hold. */
  content(baseline: XmlNode, actual: XmlNode): void {
    const place = this.#place;
    let { line } = baseline;
    const visit = (left: XmlNode | undefined, right: XmlNode | undefined) => {
      line = left?.line ?? line;
      const node = left ?? right;
      if (!node) return;
      this.#findings.tick();
      this.#trail.push([left ? baseline : actual, node]);
      this.#place = this.#gauges.enter(place, node);
      if (!left || left.identity !== right?.identity) this.#mismatch(line, node, left, right);
      else if (left.value === undefined || right.value === undefined) this.content(left, right);
      else this.#values(left, left.value, right.value, this.#place);
      this.#place = place;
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

  #values(node: XmlNode, baseline: string, actual: string, place: Place): void {
    const count = this.#countWords(baseline, actual, areNumbers);
    if (count === 0) {
      if (baseline !== actual)
        this.#findings.differ(this.#position(), `${nounOf(node)}_mismatch`, node.line, baseline, actual);
      return;
    }
    let [index, line, lineEnd] = [0, node.line, baseline.indexOf('\n')];
    const position = () => (count === 1 ? this.#position() : `${this.#position()}, number ${index}`);
    const gaugeOf = this.#gauges.within(baseline, place);
    for (const pair of wordPairs(baseline, actual)) {
      for (; lineEnd >= 0 && lineEnd < pair.end; lineEnd = baseline.indexOf('\n', lineEnd + 1)) line++;
      index++;
      this.#findings.tick();
      this.#findings.numbers(place.kind, position, line, pair.baseline, pair.actual, gaugeOf(pair));
    }
  }

  /** 0 unless numbers are read as such, and every pair of words is accepted. */
  #countWords(baseline: string, actual: string, accepts: (pair: WordPair) => boolean): number {
    if (!this.#findings.tolerances.isGiven) return 0;
    let count = 0;
    for (const pair of wordPairs(baseline, actual)) {
      this.#findings.tick();
      if (!accepts(pair)) return 0;
      count++;
    }
    return count;
  }

  /** False only if what is read of the two already differs. */
  #seemSame(baseline: XmlNode, actual: XmlNode | undefined, parent: Place): boolean {
    if (baseline.identity !== actual?.identity || baseline.attributes?.size !== actual.attributes?.size) return false;
    if (baseline.value !== undefined && baseline.value === actual.value) return true;
    const place = this.#gauges.enter(parent, baseline);
    if (baseline.value !== undefined && actual.value !== undefined)
      return this.#areClose(baseline.value, actual.value, place);
    for (const [identity, attribute] of baseline.attributes ?? []) {
      if (!this.#seemSame(attribute, actual.attributes?.get(identity), place)) return false;
    }
    if (!baseline.isOpen && actual.children.length > baseline.children.length) return false;
    return baseline.children.every(
      (child, index) =>
        (actual.isOpen && index >= actual.children.length) || this.#seemSame(child, actual.children[index], place),
    );
  }

  #areClose(baseline: string, actual: string, place: Place): boolean {
    let gaugeOf: ReturnType<Gauges['within']> | undefined;
    const isClose = (pair: WordPair) => {
      if (pair.baseline === pair.actual) return true;
      if (!areNumbers(pair)) return false;
      gaugeOf ??= this.#gauges.within(baseline, place);
      return this.#findings.areClose(pair.baseline, pair.actual, gaugeOf(pair));
    };
    return this.#countWords(baseline, actual, isClose) > 0;
  }

  #position(): string {
    const steps = this.#trail.map(([{ counts }, { name, index }]) => {
      if ((counts?.get(name) ?? 1) > 1) return `/${name}[${index}]`;
      return name === TEXT ? '' : `/${name}`;
    });
    return steps.join('');
  }
}
