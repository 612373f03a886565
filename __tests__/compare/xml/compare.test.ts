import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LIMITS } from '../../../src/limits.ts';
import { compareContents } from '../../support/compare.ts';

const compare = (baseline, actual, options = {}) => compareContents('xml', baseline, actual, options);
const places = async (...args) => (await compare(...args)).differences.map(({ position }) => position);
const declared = (encoding, bytes) =>
  Buffer.from(`<?xml version="1.0" encoding="${encoding}"?><a>${bytes}</a>`, 'latin1');

test.each([
  ['<a x="1" y="2"><b/></a>', "<?xml version='1.0'?>\r\n<a y='2' x='1'>\r\n  <b></b>\r\n</a>\r\n"],
  ['<a>x &lt; y</a>', '<a> x <!-- note --><![CDATA[<]]> &#121;<?app data?></a>'],
  ['<p:a xmlns:p="urn:x"><p:b p:c="1"/></p:a>', '<a xmlns="urn:x" xmlns:q="urn:x"><b q:c="1"/></a>'],
  ['<a v="R&amp;D 1">R&amp;D 1</a>', '<!DOCTYPE a [<!ENTITY n "1"><!ENTITY e "R&amp;D &n;">]><a v="&e;">&e;</a>'],
  ['<a/>', '<!DOCTYPE a SYSTEM "absent.dtd"><a/>'],
  ['<a>й</a>', declared('windows-1251', '\xe9')],
  ['<a>é</a>', declared('UTF-16', '\xc3\xa9')],
])('%s equals %s', async (one, other) => {
  expect(await compare(one, other)).toMatchObject({ identical: true, warnings: [] });
});

test.each([
  ['<a><b/><c/></a>', '<a><c/><b/></a>'],
  ['<a>x<b/>y</a>', '<a>x<b/>z</a>'],
  ['<a>x<b/></a>', '<a><b/>x</a>'],
  ['<a><b/><c/></a>', '<a><b><c/></b></a>'],
  ['<a>x y</a>', '<a>x  y</a>'],
  ['<a>x</a>', '<a>x\u00a0</a>'],
  ['<a xml:space="preserve"><b>x</b></a>', '<a xml:space="preserve"><b> x</b></a>'],
  ['<a xmlns="urn:x"/>', '<a xmlns="urn:y"/>'],
  ['<a x=""/>', '<a/>'],
  ['<a __proto__="1"/>', '<a __proto__="2"/>'],
  ['<a>1.0</a>', '<a>1.00</a>'],
  ['<!DOCTYPE a [<!ATTLIST a x CDATA "1">]><a/>', '<!DOCTYPE a [<!ATTLIST a x CDATA "2">]><a/>'],
  [declared('utf-8', '\xe9'), declared('utf-8', '\xe8')],
])('%s differs from %s', async (one, other) => {
  expect((await compare(one, other)).identical).toBe(false);
  expect((await compare(other, one)).identical).toBe(false);
});

test('differences have their path, values and first line', async () => {
  const result = await compare(
    '<a>\n<b/>\n<b x="1"/>\n<c>old</c><d k="v">t</d></a>',
    '<a><b/><b x="2"/><c>new</c></a>',
  );
  expect(result.baseline_line).toBe(3);
  expect(result.differences).toEqual([
    { position: '/a/b[2]/@x', expected: '1', actual: '2', diff_type: 'attribute_mismatch' },
    { position: '/a/c', expected: 'old', actual: 'new', diff_type: 'text_mismatch' },
    { position: '/a/d', expected: '<d k="v">t</d>', actual: null, diff_type: 'missing_element' },
  ]);
});

describe('in a file far longer than what is read ahead', () => {
  const rows = Array.from({ length: 10_000 }, (_, n) => `<row n="${n}"><v>${n}.5</v></row>\n`);
  const table = (items) => `<table>\n${items.join('')}</table>`;

  test('an inserted, a removed and a changed element are one difference each', async () => {
    const edited = rows.with(9500, '<row n="9500"><v>0</v></row>').toSpliced(9000, 1).toSpliced(5, 0, '<row n="x"/>');
    expect(await places(table(rows), table(edited), { rtol: 1e-6 })).toEqual([
      '/table/row[6]',
      '/table/row[9001]',
      '/table/row[9501]/v',
    ]);
  });

  test('what follows a large missing element is compared', async () => {
    expect(await places(`<a>${table(rows)}<z>1</z></a>`, '<a><z>2</z></a>')).toEqual(['/a/table', '/a/z']);
  });

  test('a lost end is an error', async () => {
    await expect(compare('<other/>', table(rows).slice(0, -8))).rejects.toThrow(
      /^actual:10002: .*unclosed tag: table.*cut short/,
    );
  });
});

describe('with a tolerance', () => {
  test('numbers in text and attributes are numbers', async () => {
    const result = await compare('<a x="1.0">1 2,\n1.0D+03 NaN</a>', '<a x="1.00001">1.0\t2 , 1000.01 nan</a>', {
      rtol: 1e-4,
    });
    expect(result.identical).toBe(true);
    expect(result.numbers.map(({ name }) => name).sort()).toEqual(['/a', '/a/@x']);
  });

  test('a number in a list has its place and line', async () => {
    const result = await compare('<a>\n1 2\n3e-22 4</a>', '<a>1 2 6e-22 4</a>', { rtol: 1e-4, atol: 0 });
    expect(result).toMatchObject({
      baseline_line: 3,
      difference_count: 1,
      differences: [{ position: '/a, number 3' }],
    });
  });

  test.each([
    ['1 2', '1 2 3'],
    ['1,2', '1 2'],
    ['1 m', '1 s'],
    ['1', 'x'],
    [',', ';'],
  ])('"%s" differs from "%s"', async (one, other) => {
    expect(await places(`<a>${one}</a>`, `<a>${other}</a>`, { atol: 9 })).toEqual(['/a']);
    expect(await places(`<a>${other}</a>`, `<a>${one}</a>`, { atol: 9 })).toEqual(['/a']);
  });

  test('close values are not taken for moved ones', async () => {
    expect(await places('<a><v>1</v><v>2</v><v>3</v></a>', '<a><v>2</v><v>3</v><v>4</v></a>', { atol: 1 })).toEqual([]);
  });
});

describe('ignore', () => {
  const run = (n) =>
    `<a id="${n}" xmlns:p="urn:x"><b>${n}</b><b id="${n}"><p:stamp>${n}</p:stamp></b><run date="${n}"/></a>`;
  const ALL = ['/a/@id', '/a/b[1]', '/a/b[2]/@id', '/a/b[2]/p:stamp', '/a/run/@date'];

  test.each([
    ['/a/b', [1, 2, 3]],
    ['/a/b[2]', [2, 3]],
    ['/a/b/text()', [1]],
    ['//stamp', [3]],
    ['b/p:stamp', [3]],
    ['@id', [0, 2]],
    ['/a/@id', [0]],
    ['//run/@date', [4]],
    ['/a/*/@*', [2, 4]],
    ['/b', []],
  ])('%s', async (path, hidden) => {
    expect(await places(run(1), run(2), { ignore: [path] })).toEqual(ALL.filter((_, index) => !hidden.includes(index)));
  });

  test('warns of a path that matches nothing', async () => {
    expect((await compare(run(1), run(1), { ignore: ['//run/@dtae'] })).warnings).toEqual([
      expect.stringMatching(/matches nothing.*: \/a\/run\/@date/),
    ]);
  });

  test.each([
    ['//b[@id="1"]', /is no path/],
    ['/a', /leaves nothing/],
  ])('refuses %s', async (path, message) => {
    await expect(compare(run(1), run(2), { ignore: [path] })).rejects.toThrow(message);
  });
});

const nestedEntities = (leaf) =>
  Array.from({ length: 12 }, (_, n) => `<!ENTITY e${n} "${n === 0 ? leaf : `&e${n - 1};`.repeat(10)}">`).join('');

test.each([
  ['', /^baseline:1: .*empty or cut short/],
  ['<a>\n<b></a>', /^baseline:2: not valid XML/],
  ['<a/><a/>', /only one root/],
  ['<a>&nbsp;</a>', /undefined entity/],
  ['<!DOCTYPE a [<!ENTITY e SYSTEM "actual.xml">]><a>&e;</a>', /&e; is not defined in this file, and no other is read/],
  ['<!DOCTYPE a [<!ENTITY e "<b/>">]><a>&e;</a>', /holds markup/],
  ['<!DOCTYPE a [<!ENTITY e "&e;">]><a>&e;</a>', /refers to itself/],
  [`<!DOCTYPE a [${nestedEntities('ha')}]><a>&e11;</a>`, /entities expand to more than/],
  [`<!DOCTYPE a [${nestedEntities('')}]><a>&e11;</a>`, /entities expand to more than/],
  ['<a>'.repeat(100_000), /nested more than 500 deep/],
  [declared('no-such', 'x'), /no such encoding/],
])('what cannot be read is an error, also in both files (%#)', async (text, message) => {
  await expect(compare(text, text)).rejects.toThrow(message);
});

test('the deepest nesting that is allowed can be compared', async () => {
  const nested = (leaf) => '<a>'.repeat(LIMITS.treeDepth) + leaf + '</a>'.repeat(LIMITS.treeDepth);
  expect((await compare(nested(1), nested(2))).difference_count).toBe(1);
});

describe('any document', () => {
  const text = fc.string({ unit: fc.constantFrom(...'ab1<&"é漢😀'), minLength: 1, maxLength: 3 });
  const { element } = fc.letrec((tie) => ({
    element: fc.record({
      name: fc.constantFrom('a', 'b'),
      attributes: fc.dictionary(fc.constantFrom('x', 'y', 'z'), text),
      text,
      children: fc.oneof({ maxDepth: 3 }, fc.constant([]), fc.array(tie('element'), { maxLength: 4 })),
    }),
  }));
  const escaped = (value) => value.replace(/[<&"]/g, (character) => `&#${character.charCodeAt(0)};`);
  const attributesOf = ({ attributes }) =>
    Object.entries(attributes).map(([name, value]) => ` ${name}="${escaped(value)}"`);
  const compact = (node) =>
    `<${node.name} xmlns="urn:x"${attributesOf(node).join('')}>${escaped(node.text)}${node.children.map(compact).join('')}</${node.name}>`;
  const spread = (node) =>
    `<p:${node.name}${attributesOf(node).reverse().join('\r\n')} xmlns:p='urn:x'>\r\n<![CDATA[${node.text}]]> ${node.children.map(spread).join('<!-- -->\t')}</p:${node.name} >`;

  function changed(node, choice) {
    const index = choice % (node.children.length + 1);
    if (index === node.children.length) return { ...node, text: `${node.text}!` };
    return { ...node, children: node.children.with(index, changed(node.children[index], choice >> 2)) };
  }

  test('equals itself saved another way', async () => {
    await fc.assert(
      fc.asyncProperty(element, fc.constantFrom('utf8', 'utf16le'), async (node, encoding) => {
        expect(await places(compact(node), Buffer.from(`\ufeff${spread(node)}`, encoding))).toEqual([]);
      }),
    );
  });

  test('differs once from itself with one value changed', async () => {
    await fc.assert(
      fc.asyncProperty(element, fc.nat(), async (node, choice) => {
        expect((await compare(compact(node), spread(changed(node, choice)))).difference_count).toBe(1);
      }),
    );
  });
});

test('reads on in both files once there are too many changes to look for shifts', async () => {
  const changed = LIMITS.alignmentSearches + 1;
  const padding = ' '.repeat((2 * LIMITS.xmlReadAheadBytes) / 1000);
  const document = (value) => `<a>${`<v>${value}</v>`.repeat(changed)}${`<w/>${padding}`.repeat(2000)}</a>`;
  expect((await compare(document('x'), document('y'))).difference_count).toBe(changed);
});
