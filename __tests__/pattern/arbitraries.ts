import fc from 'fast-check';

const words = (text) => fc.constantFrom(...text.split(' '));

const atom = fc.oneof(
  { weight: 5, arbitrary: words('a b a b A . \\n') },
  { weight: 2, arbitrary: words('^ $ \\A \\Z \\b \\B \\1 \\2 (?P=n)') },
  {
    weight: 2,
    arbitrary: words('\\w \\W \\d \\D \\s \\S [ab] [^a] [a-z] [^\\W\\d] [\\s\\S] [\\Wa] []a] [^]] [a-] [À-ÿ]'),
  },
  { weight: 1, arbitrary: words('é É ß k ſ İ σ 😀 1 _ - { } ] {} \\- \\é \\x61 \\141 \\0 \\u00e9 (?#c) #c\n \t \\r') },
);
const quantifier = words('* + ? *? +? ?? {2} {1,2} {,2} {2,} {,} {0} *+ ++ ?+ {1,2}+');
const opening = words('( ( ( (?: (?: (?P<n> (?= (?! (?<= (?<! (?> (?i: (?-i: (?s: (?m: (?x: (?a:');

const { choice } = fc.letrec((tie) => ({
  item: fc.oneof(
    { maxDepth: 3, depthIdentifier: 'pattern' },
    { weight: 3, arbitrary: atom },
    { weight: 1, arbitrary: fc.tuple(opening, tie('choice')).map(([open, body]) => `${open}${body})`) },
  ),
  piece: fc.tuple(tie('item'), fc.oneof(fc.constant(''), fc.constant(''), quantifier)).map((parts) => parts.join('')),
  sequence: fc.array(tie('piece'), { minLength: 1, maxLength: 3 }).map((parts) => parts.join('')),
  choice: fc.oneof(
    { weight: 4, arbitrary: tie('sequence') },
    { weight: 1, arbitrary: fc.tuple(tie('sequence'), tie('sequence')).map((parts) => parts.join('|')) },
  ),
}));

export const patterns = fc
  .tuple(fc.oneof(fc.constant(''), words('(?i) (?m) (?s) (?x) (?a) (?ai) (?ms) (a|b)')), choice)
  .map((parts) => parts.join(''));

const letter = fc.oneof(
  { weight: 4, arbitrary: fc.constantFrom(...'aabbA\n') },
  { weight: 1, arbitrary: fc.constantFrom(...'éÉßẞkKKsſiİıσςΣ😀1٣²_- \t\r\x1c\x85\u2028\ufeff{}]') },
);

export const texts = (minLength, maxLength) => fc.string({ unit: letter, minLength, maxLength, size: 'max' });
