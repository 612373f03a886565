// Numbers as spreadsheets write them: decimal commas, and marks between thousands.
import { parseNumber } from '../decimal.ts';

export const COMMA_DECIMAL = /^\s*[+-]?\d+,\d+(?:e[+-]?\d+)?\s*$/i;
const COMMA_GROUPS = /^\s*[+-]?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?\s*$/;
const POINT_GROUPS = /^\s*[+-]?[1-9]\d{0,2}(?:\.\d{3})+(?:,\d+)?\s*$/;

/** The decimal mark that these cells show. With `;` between cells, 1.234 is no evidence of points. */
export function decimalMarkOf(cells: readonly string[], delimiter: string): '.' | ',' {
  const showsComma = (cell: string) => COMMA_DECIMAL.test(cell) && !COMMA_GROUPS.test(cell);
  const showsPoint = (cell: string) =>
    cell.includes('.') && parseNumber(cell) !== undefined && !(delimiter === ';' && POINT_GROUPS.test(cell));
  return cells.some(showsComma) && !cells.some(showsPoint) ? ',' : '.';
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
