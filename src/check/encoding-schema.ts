import { plainName } from '../io/encoding.ts';
import { checkedText } from '../schema/scalars.ts';
import { clip } from '../text/format.ts';
import { didYouMean } from '../text/nearest.ts';

const numbered = (prefix: string, numbers: string): string[] => numbers.split(' ').map((number) => prefix + number);

const WINDOWS_PAGES = '874 932 936 949 950 1250 1251 1252 1253 1254 1255 1256 1257 1258';
const DOS_PAGES = '437 720 737 775 850 852 855 856 857 858 860 861 862 863 864 865 866 869 1125';

/** Listed, since iconv-lite is too heavy to load for a look at a name. */
export const ENCODINGS = [
  ...'utf-8 utf-16 utf-16le utf-16be utf-32 utf-32le utf-32be ascii us-ascii macintosh mac-cyrillic'.split(' '),
  ...'koi8-r koi8-u tis-620 gbk gb2312 gb18030 big5 big5-hkscs shift_jis sjis euc-jp euc-kr'.split(' '),
  ...numbered('cp', `${WINDOWS_PAGES} ${DOS_PAGES}`),
  ...numbered('windows-', WINDOWS_PAGES),
  ...numbered('iso-8859-', '1 2 3 4 5 6 7 8 9 10 11 13 14 15 16'),
  ...numbered('latin-', '1 2 3 4 5 6 7 8 9 10'),
];

export const encodingSchema = checkedText((name) =>
  ENCODINGS.some((known) => plainName(known) === plainName(name))
    ? undefined
    : `must name an encoding such as utf-8, utf-16, cp1252 or gbk, but is "${clip(name, 60)}"${didYouMean(name, ENCODINGS)}`,
);
