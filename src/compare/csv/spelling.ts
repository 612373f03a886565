// Numbers as spreadsheets write them: decimal commas, and marks between thousands.
import { parseNumber } from '../decimal.ts';

export const COMMA_DECIMAL = /^\s*[+-]?\d+,\d+(?:e[+-]?\d+)?\s*$/i;
const COMMA_GROUPS = /^\s*[+-]?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?\s*$/;
const POINT_GROUPS = /^\s*[+-]?[1-9]\d{0,2}(?:\.\d{3})+(?:,\d+)?\s*$/;

/** What these cells show of their file's decimal mark. With `;` between cells, commas need less proof than points. */
export function marksOf(cells: readonly string[], delimiter: string): { decimalMark: '.' | ','; hasPoints: boolean } {
  const likesCommas = delimiter === ';';
  const hasCommas = cells.some((cell) => COMMA_DECIMAL.test(cell) && !COMMA_GROUPS.test(cell));
  const hasPoints = cells.some(
    (cell) => cell.includes('.') && parseNumber(cell) !== undefined && !(likesCommas && POINT_GROUPS.test(cell)),
  );
  return { decimalMark: hasCommas && (likesCommas || !hasPoints) ? ',' : '.', hasPoints };
}

/** What a cell may mean, in plain spelling, in a file with this decimal mark. More than one reading is a doubt. */
export function readingsOf(cell: string, mark: '.' | ','): [string, ...string[]] {
  const withPoint = () => cell.replaceAll('.', '').replace(',', '.');
  if (!cell.includes(',')) return mark === ',' && POINT_GROUPS.test(cell) ? [cell, withPoint()] : [cell];
  if (COMMA_DECIMAL.test(cell)) {
    return mark === '.' && COMMA_GROUPS.test(cell) ? [withPoint(), cell.replace(',', '')] : [withPoint()];
  }
  if (COMMA_GROUPS.test(cell)) return [cell, cell.replaceAll(',', '')];
  return POINT_GROUPS.test(cell) ? [cell, withPoint()] : [cell];
}

const GROUPED = /^[+-]?[1-9]\d{0,2}(?:[.'\s]\d{3})+(?:[.,]\d+)?$/;

const LIKENESSES: readonly (readonly [string, (cell: string) => string])[] = [
  ['spaces around their text', (cell) => cell.trim()],
  ['the kind of space in them', (cell) => cell.replace(/\s/g, ' ')],
  ['how Unicode composes their accents', (cell) => cell.normalize()],
  ['what may be marks between thousands', (cell) => (GROUPED.test(cell) ? cell.replace(/[.'\s](?=\d{3})/g, '') : cell)],
];

/** Names a difference between two cells that is hard to see, or that saving a file may have made. */
export function slightDifference(a: string, b: string): string | undefined {
  const [cause] = LIKENESSES.find(([, plain]) => plain(a) === plain(b)) ?? [];
  return cause && `some cells differ only in ${cause}`;
}
