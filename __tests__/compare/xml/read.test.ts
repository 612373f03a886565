import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { Doctype } from '../../../src/compare/xml/doctype.ts';
import { XmlReader } from '../../../src/compare/xml/read.ts';
import { sourceOf } from '../../../src/io/text-source.ts';
import { runs } from '../../support/seed.ts';

const identityOf = ({ uri, local }) => (uri === '' ? local : `{${uri}}${local}`);

/** What the manual says of a document, from saxes alone. */
function bySaxes(text) {
  const parser = new SaxesParser({ xmlns: true });
  const stack = [{ children: [], keepsSpace: false }];
  let [pending, tagLine] = ['', 1];
  const fail = (fault) => {
    throw new Error(`file:${parser.line}: ${fault}. `);
  };
  const endText = () => {
    const { children, keepsSpace } = stack.at(-1);
    const [, before, value] = keepsSpace ? ['', '', pending] : /^([ \t\r\n]*)(.*?)[ \t\r\n]*$/s.exec(pending);
    if (value !== '') children.push({ value, line: tagLine + before.split('\n').length - 1 });
    [pending, tagLine] = ['', parser.line];
  };
  parser.on('error', ({ message }) => fail(`not valid XML: ${message.replace(/^\d+:\d+: |\.$/g, '')}`));
  parser.on('doctype', (body) => new Doctype(body, fail).define(parser.ENTITIES));
  for (const event of ['text', 'cdata']) parser.on(event, (part) => (pending += stack.length > 1 ? part : ''));
  parser.on('opentag', (tag) => {
    endText();
    const attributes = Object.values(tag.attributes)
      .filter(({ uri }) => uri !== 'http://www.w3.org/2000/xmlns/')
      .map((each) => [`@${each.name}`, identityOf(each), each.value]);
    const node = { name: tag.name, identity: identityOf(tag), line: parser.line, attributes, children: [] };
    const space = tag.attributes['xml:space']?.value;
    const parent = stack.at(-1);
    parent.children.push(node);
    stack.push({ children: node.children, keepsSpace: space === undefined ? parent.keepsSpace : space === 'preserve' });
  });
  parser.on('closetag', () => {
    endText();
    stack.pop();
  });
  parser.write(text).close();
  return stack[0].children;
}

function byReader(text, pieceLength = 1000) {
  const pieces = text.match(new RegExp(`(?:\\r[\\n\\x85]|.){1,${pieceLength}}`, 'gsu')) ?? [];
  const reader = new XmlReader({ name: 'file', text: sourceOf(() => pieces), firstLine: 1 });
  const build = (node) => {
    const { name, identity, line, value } = node;
    if (value) return { value: `${value}`, line };
    const children = [];
    reader.takeChildren(node, (child) => children.push(build(child)));
    const attributes = node.attributes.map((each) => [each.name, each.identity, `${each.value}`]);
    return { name, identity, line, attributes, children };
  };
  return build(reader.document).children;
}

function expectAgreement(text, pieceLength) {
  let expected: unknown;
  try {
    expected = bySaxes(text);
  } catch ({ message }) {
    // For text around the root, saxes names the line where its piece ends.
    expect(() => byReader(text, pieceLength)).toThrow(/text data outside/.exec(message)?.[0] ?? message);
    return false;
  }
  expect(byReader(text, pieceLength)).toEqual(expected);
  return true;
}

const oneOf = (...items) => fc.constantFrom(...items);
const joined = (part, maxLength) => fc.array(part, { maxLength }).map((parts) => parts.join(''));
const sequence = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));

const space = oneOf(' ', ' ', '\n', '\r\n', '\r', '\t');
const NUMBERS = ['1', '-2.5e+3', '1e', '.', '+', ','];
const CHARACTERS = ['x', 'é', '漢', '😀', '\ufffd', '\u00a0', '\x85', '\u2028', ']', '>', '=', '/'];
const REFERENCES = ['&lt;', '&amp;', '&quot;', '&#32;', '&#xA;', '&#13;', '&#x1F600;'];
const characters = joined(fc.oneof(space, oneOf(...NUMBERS), oneOf(...CHARACTERS), oneOf(...REFERENCES)), 4);
const aside = oneOf('<!---->', '<!-- <a>\r\n- & -->', '<?app <b> ?\n?>', '<?xmlish?>');
const section = oneOf('<![CDATA[]]>', '<![CDATA[ <a>&amp;\r\n]]]>', '<![CDATA[1]]>');
const FIXED = ['xmlns="urn:d"', 'xmlns=""', 'xmlns:p=" urn:q "', 'xml:space="preserve"', "xml:space='default'"];
const attribute = fc.oneof(
  fc
    .tuple(oneOf('a', 'b', 'p:a', 'q:a', 'é.1', 'xmlnsx'), oneOf('=', '=', ' =\n'), oneOf(`"'`, `'"`), characters)
    .map(
      ([name, equals, [quote, other], value]) =>
        `${name}${equals}${quote}${value}${value.length % 3 ? '' : other}${quote}`,
    ),
  oneOf(...FIXED),
);
const attributes = fc
  .uniqueArray(fc.tuple(space, attribute), { maxLength: 3, selector: ([, text]) => text.split(/ ?=/)[0] })
  .map((all) => all.flat().join(''));
const { element } = fc.letrec((tie) => ({
  element: fc
    .tuple(oneOf('a', 'b', 'ab', 'p:a', 'q:b', '漢-'), attributes, joined(space, 1), fc.option(tie('content')))
    .map(
      ([name, all, gap, content]) => `<${name}${all}${gap}${content === null ? '/' : `>${content}</${name}${gap}`}>`,
    ),
  content: joined(fc.oneof({ maxDepth: 3 }, characters, aside, section, tie('element'), tie('element')), 4),
}));
const misc = joined(fc.oneof(space, aside), 2);
const document = sequence(
  oneOf('', '<?xml version="1.0" encoding="UTF-8"?>', '<?xml version="1.1"?>'),
  misc,
  oneOf('', '<!DOCTYPE r [\n<!ENTITY e " 1\n&#38;lt;"><!-- <r> --><!ENTITY m "<b/>">]>'),
  misc,
  oneOf('<r xmlns:p="urn:p" xmlns:q="urn:q">'),
  joined(fc.oneof(element, characters), 4),
  oneOf('</r>'),
  misc,
);

const DAMAGE = [
  ...'<>/&;"\'=:!?-[] \r1\0\x01\x7f\x85\ufffe\uffff×',
  ...['', '--', ']]>', '?>', '<!--', '<![CDATA[', '<![CDATA[x]]>', '<!DOCTYPE r>', '<a>', '</a>', '<a/>', '</>'],
  ...['<?xml version="1.0"?>', '<?XML?>', '<?a:b?>', '<??>', '<!--a--->', '<u:a/>', '<xmlns:a/>', '<p:1/>', '<p:a:b/>'],
  ...['&e;', '&m;', '&u;', '&;', '&#0;', '&#1;', '&#X41;', '&#xD800;', '&#xFFFE;', '&#x110000;', '&#32;', '&toString;'],
  ...[' a="1"', ' q:a="1"', ' u:a="1"', ' xmlns="urn:d"', ' xmlns:u=""', ' xmlns:xml="urn:x"', ' xmlns:xmlns="urn:x"'],
  ...['xmlns', 'xmlns:u', 'xmlns:xml'].flatMap((name) => [
    ` ${name}="http://www.w3.org/XML/1998/namespace"`,
    ` ${name}="http://www.w3.org/2000/xmlns/"`,
  ]),
];
const pieceLength = oneOf(1, 2, 7, 1000);

test('reads any document as saxes does, however it is cut into pieces', () => {
  let accepted = 0;
  const property = fc.property(document, pieceLength, (text, length) => {
    if (expectAgreement(text, length)) accepted++;
  });
  fc.assert(property, { numRuns: runs(500) });
  expect(accepted).toBeGreaterThan(runs(400));
});

test('refuses a damaged document where saxes does, with its words and line', () => {
  let refused = 0;
  const damage = fc.tuple(fc.noBias(fc.nat()), oneOf(0, 0, 0, 1, 3, Infinity), fc.noBias(oneOf(...DAMAGE)));
  const property = fc.property(document, damage, pieceLength, (text, [place, removed, added], length) => {
    const all = [...text];
    if (!expectAgreement(all.toSpliced(place % (all.length + 1), removed, added).join(''), length)) refused++;
  });
  fc.assert(property, { numRuns: runs(1500) });
  expect(refused).toBeGreaterThan(runs(700));
});

test('agrees with saxes on each kind of damage in each kind of place', () => {
  const text = '<!DOCTYPE r [<!ENTITY e "1">]><r xmlns:q="q" a="1"><a>t<!--c--><?p i?><![CDATA[d]]></a><b/></r> ';
  for (const added of DAMAGE) {
    for (let at = text.indexOf('<r '); at <= text.length; at++)
      expectAgreement(text.slice(0, at) + added + text.slice(at));
  }
});

test('tells apart more names than it remembers, and finds a repeat among many attributes', () => {
  const names = Array.from({ length: 9000 }, (_, n) => `n${n}`);
  expect(expectAgreement(`<r>${names.map((name) => `<${name}></${name}>`).join('')}</r>`)).toBe(true);
  const many = names.map((name) => ` ${name}="1"`).join('');
  expect([expectAgreement(`<r${many}/>`), expectAgreement(`<r${many} n0="1"/>`)]).toEqual([true, false]);
});
