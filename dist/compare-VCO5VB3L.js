import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);
import {
  rangedTexts,
  requireOrder
} from "./chunk-XNRGNJEO.js";
import {
  NumberTally,
  numberRule
} from "./chunk-OXFH2ZGH.js";
import {
  openText,
  sourceOf
} from "./chunk-2VRDPUOZ.js";
import "./chunk-LMUXCZ7W.js";
import "./chunk-SKB2NHAE.js";
import {
  BlockFile
} from "./chunk-SGVTMUFB.js";
import "./chunk-P4ULN3Q4.js";
import {
  parseNumber
} from "./chunk-VB4EWLPP.js";
import {
  nearest
} from "./chunk-UVBAGCAO.js";
import {
  clip,
  formatBytes,
  formatCount,
  plural
} from "./chunk-RCERDZPE.js";
import {
  InputError
} from "./chunk-ADIQ2TOZ.js";
import {
  KIB,
  LIMITS
} from "./chunk-4ZFFIFDB.js";
import "./chunk-E6AZRTMP.js";

// src/compare/csv/scan-number.ts
var SCAN_ERROR = 1e-14;
var MOST_DIGITS = 40;
var POWERS = Float64Array.from({ length: 261 }, (_, power) => Number(`1e${power}`));
var [PLUS, MINUS, ZERO, LOWER_CASE, D, E] = [43, 45, 48, 32, 100, 101];
function scanNumber(bytes, start, mark, values, index) {
  let at = start;
  const sign = bytes[at];
  if (sign === MINUS || sign === PLUS) at++;
  let value = 0;
  let digits = -at;
  let digit = (bytes[at] ?? 0) - ZERO;
  for (; digit >= 0 && digit <= 9; digit = (bytes[++at] ?? 0) - ZERO) value = value * 10 + digit;
  let power = 0;
  if (digit + ZERO === mark) {
    power = ++at;
    digits--;
    for (digit = (bytes[at] ?? 0) - ZERO; digit >= 0 && digit <= 9; digit = (bytes[++at] ?? 0) - ZERO) {
      value = value * 10 + digit;
    }
    power -= at;
  }
  digits += at;
  const letter = digit + ZERO | LOWER_CASE;
  if (letter === E || letter === D) {
    const exponentSign = bytes[++at];
    if (exponentSign === MINUS || exponentSign === PLUS) at++;
    const first = at;
    let exponent = 0;
    for (digit = (bytes[at] ?? 0) - ZERO; digit >= 0 && digit <= 9; digit = (bytes[++at] ?? 0) - ZERO) {
      exponent = exponent * 10 + digit;
    }
    if (at === first) digits = 0;
    power += exponentSign === MINUS ? -exponent : exponent;
  }
  const size = Math.abs(power);
  const scale = digits > 0 && digits <= MOST_DIGITS && size < POWERS.length ? POWERS[size] ?? 1 : Number.NaN;
  value = power < 0 ? value / scale : value * scale;
  values[index] = sign === MINUS ? -value : value;
  return at;
}

// src/compare/csv/spelling.ts
var COMMA_DECIMAL = /^\s*[+-]?\d+,\d+(?:e[+-]?\d+)?\s*$/i;
var COMMA_GROUPS = /^\s*[+-]?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?\s*$/;
var POINT_GROUPS = /^\s*[+-]?[1-9]\d{0,2}(?:\.\d{3})+(?:,\d+)?\s*$/;
function marksOf(cells, delimiter) {
  const likesCommas = delimiter === ";";
  const hasCommas = cells.some((cell) => COMMA_DECIMAL.test(cell) && !COMMA_GROUPS.test(cell));
  const hasPoints = cells.some(
    (cell) => cell.includes(".") && parseNumber(cell) !== void 0 && !(likesCommas && POINT_GROUPS.test(cell))
  );
  return { decimalMark: hasCommas && (likesCommas || !hasPoints) ? "," : ".", hasPoints };
}
function readingsOf(cell, mark) {
  const withPoint = () => cell.replaceAll(".", "").replace(",", ".");
  if (!cell.includes(",")) return mark === "," && POINT_GROUPS.test(cell) ? [cell, withPoint()] : [cell];
  if (COMMA_DECIMAL.test(cell)) {
    return mark === "." && COMMA_GROUPS.test(cell) ? [withPoint(), cell.replace(",", "")] : [withPoint()];
  }
  if (COMMA_GROUPS.test(cell)) return [cell, cell.replaceAll(",", "")];
  return POINT_GROUPS.test(cell) ? [cell, withPoint()] : [cell];
}
var GROUPED = /^[+-]?[1-9]\d{0,2}(?:[.'\s]\d{3})+(?:[.,]\d+)?$/;
var LIKENESSES = [
  ["spaces around their text", (cell) => cell.trim()],
  ["the kind of space in them", (cell) => cell.replace(/\s/g, " ")],
  ["how Unicode composes their accents", (cell) => cell.normalize()],
  ["what may be marks between thousands", (cell) => GROUPED.test(cell) ? cell.replace(/[.'\s](?=\d{3})/g, "") : cell]
];
function slightDifference(a, b) {
  const [cause] = LIKENESSES.find(([, plain]) => plain(a) === plain(b)) ?? [];
  return cause && `some cells differ only in ${cause}`;
}

// src/compare/csv/cells.ts
var ColumnTally = class extends NumberTally {
  lastPlace;
  summary() {
    const summary = super.summary();
    const { worst } = summary;
    return worst && worst.position === this.lastPlace?.position ? { ...summary, worst: { ...worst, ...this.lastPlace } } : summary;
  }
};
var CellJudge = class {
  #baseline;
  #actual;
  #rule;
  #header;
  #recorder;
  #tallies = [];
  /** Why no cell can be taken for a number, if so. */
  #doubt;
  /** If both cells are like 1,10 they may as well be lists, unless a file has `;` between cells and no points. */
  #commasMayBeLists;
  #trustsScan;
  #column = 0;
  #actualColumn = 0;
  #isScanned = false;
  #listed = 0;
  constructor(baseline, actual, rule, header, recorder) {
    this.#baseline = baseline;
    this.#actual = actual;
    this.#rule = rule;
    this.#header = header.slice(0, LIMITS.csvColumnTallies).map((cell) => cell.trim());
    this.#recorder = recorder;
    const tables = [baseline, actual];
    const doubtful = tables.find(({ dialect }) => dialect.commasInNumbers);
    this.#doubt = doubtful && `${doubtful.name} may be two columns, or one with decimal commas, so cells were compared as text. Set \`delimiter\` to "," or ";" to say which`;
    this.#commasMayBeLists = tables.every(({ dialect }) => dialect.delimiter !== ";" || dialect.hasPoints);
    const scansLists = this.#commasMayBeLists && tables.every(({ dialect }) => dialect.decimalMark === ",");
    this.#trustsScan = !doubtful && !scansLists && !rule.filter;
  }
  /** False if they differ. Columns count from 0. */
  judge(column, actualColumn) {
    this.#column = column;
    this.#actualColumn = actualColumn;
    const baseline = this.#baseline.cells;
    const actual = this.#actual.cells;
    const b = baseline.values[column] ?? Number.NaN;
    const a = actual.values[actualColumn] ?? Number.NaN;
    if (!this.#trustsScan || Number.isNaN(b - a) || !this.#isRowUnderstood()) return this.#judgeTexts();
    const tally = this.#tally();
    const index = this.#baseline.length - 1;
    const error = Math.abs(a - b);
    const size = Math.max(Math.abs(a), Math.abs(b));
    const spare = Math.max(this.#rule.atol, this.#rule.rtol * size) - error;
    const blur = 4 * SCAN_ERROR * size;
    if (spare > blur || spare < -blur && tally.examples.length >= LIMITS.listedDifferences) {
      this.#isScanned = true;
      return tally.addMeasured(b, a, error, index);
    }
    return baseline.equals(column, actual, actualColumn) ? tally.addMeasured(b, b, 0, index) : this.#judgeTexts();
  }
  finish() {
    const tallies = this.#tallies.filter((tally) => tally !== void 0);
    for (const tally of tallies) this.#recorder.numbers(tally);
    if (this.#rule.filter && tallies.length > 0 && tallies.every((tally) => tally.summary().compared === 0)) {
      this.#recorder.warn("no number passes the data filter in both files, so none was compared");
    }
  }
  /** A row that a guessed delimiter does not split may be split by its comma instead. */
  #isRowUnderstood() {
    return this.#baseline.width > 1 || !this.#baseline.dialect.isGuessed || this.#baseline.dialect.delimiter === ",";
  }
  #judgeTexts() {
    const [baseline, actual] = [this.#baseline, this.#actual];
    const expected = baseline.cells.text(this.#column);
    const found = actual.cells.text(this.#actualColumn);
    const bs = readingsOf(expected, baseline.dialect.decimalMark);
    const as = readingsOf(found, actual.dialect.decimalMark);
    const isSame = expected === found;
    if (bs.length > 1 || as.length > 1) {
      if (isSame && bs.join() === as.join()) return true;
      if (bs.some((b) => as.some((a) => this.#areClose(b, a)))) this.#refuseAmbiguous(bs.length > 1, expected, found);
      return isSame || this.#differ(expected, found);
    }
    const doubt = isSame ? void 0 : this.#doubt ?? this.#listDoubt(expected, found);
    if (doubt === void 0) {
      this.#isScanned = false;
      const isClose = this.#tally().addTexts(bs[0], as[0], baseline.length - 1);
      if (isClose === false) this.#hint(expected, found);
      if (isClose !== void 0) return isClose;
    } else if (parseNumber(bs[0]) !== void 0 && parseNumber(as[0]) !== void 0) this.#recorder.warn(doubt);
    return isSame || this.#differ(expected, found);
  }
  #listDoubt(expected, found) {
    if (this.#isRowUnderstood() && !this.#commasMayBeLists) return void 0;
    if (!expected.includes(",") || !found.includes(",")) return void 0;
    return "cells such as 1,5 in both files may be lists, and were compared as text. If they are numbers, save the baseline with decimal points";
  }
  #areClose(baseline, actual) {
    return new NumberTally("", this.#rule, () => "").addTexts(baseline, actual, 0) === true;
  }
  #refuseAmbiguous(isInBaseline, expected, found) {
    const [{ name, line }, column, text, other] = isInBaseline ? [this.#baseline, this.#column, expected, found] : [this.#actual, this.#actualColumn, found, expected];
    const doubt = `"${text}" in column ${column + 1} may have a decimal mark or a mark between thousands`;
    const cure = "Save the file with decimal points and no thousands separators";
    throw new InputError([{ file: name, line, message: `${doubt}, so it may or may not equal "${other}". ${cure}` }]);
  }
  #differ(expected, actual) {
    if (this.#listed++ >= LIMITS.listedDifferences) this.#recorder.countMore(1);
    else this.#recorder.differ({ position: this.#position(true), expected, actual, diff_type: "cell_mismatch" });
    this.#hint(expected, actual);
    return false;
  }
  #hint(expected, actual) {
    const hint = this.#listed <= LIMITS.listedDifferences && slightDifference(expected, actual);
    if (hint) this.#recorder.warn(hint);
  }
  #position(hasColumn) {
    return `row ${this.#baseline.row}${hasColumn ? `, column ${this.#column + 1}` : ""}`;
  }
  #tally() {
    const slot = Math.min(this.#column, LIMITS.csvColumnTallies);
    return this.#tallies[slot] ?? this.#createTally(slot);
  }
  #createTally(slot) {
    const isShared = slot === LIMITS.csvColumnTallies;
    const title = this.#header[slot] ?? "";
    const isNamed = title !== "" && parseNumber(title.replace(",", ".")) === void 0;
    const isUnique = this.#header.indexOf(title) === this.#header.lastIndexOf(title);
    const own = isNamed && isUnique ? `column "${clip(title, LIMITS.evidenceChars)}"` : `column ${slot + 1}`;
    const tally = new ColumnTally(isShared ? `columns from ${slot + 1} on` : own, this.#rule, () => {
      const position = this.#position(isShared);
      if (this.#isScanned) {
        const expected = this.#baseline.cells.text(this.#column).trim();
        tally.lastPlace = { position, expected, actual: this.#actual.cells.text(this.#actualColumn).trim() };
      }
      return position;
    });
    this.#tallies[slot] = tally;
    return tally;
  }
};

// src/compare/csv/reader.ts
var [LF, CR, SPACE, NO_BYTE] = [10, 13, 32, -1];
var BLOCK_BYTES = 256 * KIB;
var FIRST_CELLS = 64;
var RowReader = class {
  /** Cells in the row; none for a blank line. */
  count = 0;
  /** The line on which the row starts. */
  line = 0;
  /** For each cell, its value to within SCAN_ERROR if it is a plain number, else NaN. */
  values = new Float64Array(FIRST_CELLS);
  /** The start and the end of each cell. */
  #spans = new Int32Array(2 * FIRST_CELLS);
  /** A line feed follows the last byte read, so that no loop needs to look for the end. */
  #bytes = Buffer.alloc(1, LF);
  #at = 0;
  #end = 0;
  #isAllRead = false;
  #hasQuotes = false;
  #nextLine;
  #pieces;
  #file;
  #delimiter;
  #quote;
  #mark;
  #scansNumbers;
  #progress;
  constructor(source, syntax, file, firstLine, progress) {
    this.#pieces = source.bytes(Buffer.allocUnsafe(BLOCK_BYTES));
    this.#file = file;
    this.#nextLine = firstLine;
    this.#progress = progress;
    this.#delimiter = Buffer.from(syntax.delimiter);
    this.#quote = syntax.quote.charCodeAt(0);
    const signs = syntax.delimiter + syntax.quote;
    this.#mark = signs.includes(syntax.decimalMark) ? NO_BYTE : syntax.decimalMark.charCodeAt(0);
    this.#scansNumbers = !/[\d+de-]/i.test(signs);
  }
  /** False at the end of the file. */
  next() {
    while (this.#at >= this.#end || !this.#scanRow()) {
      if (this.#isAllRead) return false;
      this.#readMore();
    }
    if (this.#hasQuotes) for (let cell = 0; cell < this.count; cell++) this.#unquote(cell);
    return true;
  }
  text(cell) {
    return cell < this.count ? this.#bytes.toString("utf8", this.#spans[2 * cell], this.#spans[2 * cell + 1]) : "";
  }
  texts() {
    return Array.from({ length: this.count }, (_, cell) => this.text(cell));
  }
  isEmpty(cell) {
    return this.#spans[2 * cell] === this.#spans[2 * cell + 1];
  }
  equals(cell, other, otherCell) {
    const start = this.#spans[2 * cell] ?? 0;
    const end = this.#spans[2 * cell + 1] ?? 0;
    const shift = (other.#spans[2 * otherCell] ?? 0) - start;
    if (other.#spans[2 * otherCell + 1] !== end + shift) return false;
    const mine = this.#bytes;
    const theirs = other.#bytes;
    for (let at = start; at < end; at++) if (mine[at] !== theirs[at + shift]) return false;
    return true;
  }
  close() {
    this.#pieces.return();
  }
  /** False if the row goes on past what has been read. It changes no byte, so it can be tried again. */
  #scanRow() {
    const bytes = this.#bytes;
    const delimiter = this.#delimiter[0];
    const delimiterBytes = this.#delimiter.length;
    let at = this.#at;
    let count = 0;
    this.#hasQuotes = false;
    for (let goesOn = bytes[at] !== LF && bytes[at] !== CR; goesOn; count++) {
      if (count === this.values.length) this.#widen();
      this.#spans[2 * count] = at;
      if (bytes[at] === this.#quote) at = this.#skipQuoted(at);
      else at = this.#scanValue(at, count);
      if (at > this.#end) return false;
      const valueEnd = at;
      let byte = bytes[at];
      while (byte !== LF && byte !== CR && (byte !== delimiter || delimiterBytes > 1 && !this.#isDelimiter(at))) {
        byte = bytes[++at];
      }
      if (at !== valueEnd) this.values[count] = Number.NaN;
      this.#spans[2 * count + 1] = at;
      goesOn = byte === delimiter;
      if (goesOn) at += delimiterBytes;
    }
    if (at - this.#at > LIMITS.csvRowBytes) this.#refuseLongRow();
    if (at === this.#end && !this.#isAllRead) return false;
    this.#at = at + (bytes[at] === CR && bytes[at + 1] === LF && at + 1 < this.#end ? 2 : 1);
    this.count = count;
    this.line = this.#nextLine++;
    return true;
  }
  #isDelimiter(at) {
    return this.#delimiter.every((byte, offset) => this.#bytes[at + offset] === byte);
  }
  #scanValue(start, cell) {
    if (!this.#scansNumbers) {
      this.values[cell] = Number.NaN;
      return start;
    }
    let at = start;
    while (this.#bytes[at] === SPACE && this.#delimiter[0] !== SPACE) at++;
    return scanNumber(this.#bytes, at, this.#mark, this.values, cell);
  }
  /** The offset after the closing quote; past the end if that has not been read yet. */
  #skipQuoted(start) {
    const bytes = this.#bytes;
    this.#hasQuotes = true;
    for (let at = start + 1; at < this.#end; at++) {
      if (bytes[at] === this.#quote && bytes[++at] !== this.#quote) return at;
    }
    if (!this.#isAllRead) return this.#end + 1;
    const breaks = bytes.toString("latin1", this.#at, start).match(/\r\n?|\n/g)?.length ?? 0;
    const cure = "The file or its line range is cut short, or it needs another `quotechar`";
    return this.#refuse(`a quote opens a cell here and is never closed. ${cure}`, breaks);
  }
  /** Rewrites a quoted cell in place: no quotes around it, doubled ones single, and each line end a line feed. */
  #unquote(cell) {
    const bytes = this.#bytes;
    const start = this.#spans[2 * cell] ?? 0;
    const end = this.#spans[2 * cell + 1] ?? 0;
    if (bytes[start] !== this.#quote) return;
    let to = start;
    let isInside = true;
    for (let at = start + 1; at < end; at++) {
      let byte = bytes[at] ?? 0;
      if (isInside && byte === this.#quote) {
        isInside = bytes[at + 1] === byte;
        if (!isInside) continue;
        at++;
      } else if (byte === CR || byte === LF) {
        if (byte === CR && bytes[at + 1] === LF) at++;
        byte = LF;
        this.#nextLine++;
      }
      bytes[to++] = byte;
    }
    bytes[to] = LF;
    this.#spans[2 * cell + 1] = to;
    if (this.#scanValue(start, cell) !== to) this.values[cell] = Number.NaN;
  }
  /** At least doubles an unfinished row, so that scanning it again and again stays linear. */
  #readMore() {
    const kept = Math.max(0, this.#end - this.#at);
    if (kept > LIMITS.csvRowBytes) this.#refuseLongRow();
    this.#bytes.copyWithin(0, this.#at, this.#end);
    [this.#at, this.#end] = [0, kept];
    while (!this.#isAllRead && this.#end <= Math.min(2 * kept, LIMITS.csvRowBytes)) {
      const { value: piece } = this.#pieces.next();
      if (piece) this.#append(piece);
      else this.#isAllRead = true;
      this.#progress();
    }
    this.#bytes[this.#end] = LF;
  }
  #append(piece) {
    const size = this.#end + piece.length;
    if (size >= this.#bytes.length) {
      const larger = Buffer.allocUnsafe(2 * size);
      this.#bytes.copy(larger, 0, 0, this.#end);
      this.#bytes = larger;
    }
    this.#end += piece.copy(this.#bytes, this.#end);
  }
  #widen() {
    const { values } = this;
    if (values.length >= LIMITS.csvColumns) {
      this.#refuse(`this row has more than ${formatCount(LIMITS.csvColumns)} cells. Compare the files as text`);
    }
    this.values = new Float64Array(Math.min(2 * values.length, LIMITS.csvColumns));
    this.values.set(values);
    const spans = new Int32Array(2 * this.values.length);
    spans.set(this.#spans);
    this.#spans = spans;
  }
  #refuseLongRow() {
    const cure = "Look for a quote that is never closed, or compare the files as text";
    return this.#refuse(`this row is longer than ${formatBytes(LIMITS.csvRowBytes)}. ${cure}`);
  }
  #refuse(message, linesOn = 0) {
    throw new InputError([{ file: this.#file, line: this.#nextLine + linesOn, message }]);
  }
};

// src/compare/csv/dialect.ts
var DELIMITERS = [",", ";", "	", "|"];
var SEP_LINE = /^"?sep=([^\r\n"])"?(?:\1|[,;])*(?:\r\n?|\n|$)/iu;
function givenSigns({ delimiter: spelt, quotechar: quote = '"' }) {
  const delimiter = spelt === "\\t" || spelt?.toLowerCase() === "tab" ? "	" : spelt;
  if (delimiter !== void 0 && !/^[^\r\n]$/u.test(delimiter)) {
    throw new Error(`the delimiter must be one character, or "tab", but is ${JSON.stringify(delimiter)}`);
  }
  if (!/^[!-~]$/.test(quote) || quote === delimiter) {
    throw new Error(`quotechar must be one ASCII character other than the delimiter, but is ${JSON.stringify(quote)}`);
  }
  return { delimiter, quote };
}
function firstRows(source, syntax, most = LIMITS.csvSampleRows) {
  const reader = new RowReader(source, syntax, "", 1, () => {
  });
  const rows = [];
  try {
    for (let read = 0; read < LIMITS.csvSampleRows && rows.length < most && reader.next(); read++) {
      const cells = reader.texts();
      if (cells.some((cell) => cell !== "")) rows.push(cells);
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  } finally {
    reader.close();
  }
  return rows;
}
function sampleText(source) {
  let head = "";
  for (const piece of source.strings()) {
    head += piece;
    if (head.length < LIMITS.csvSampleChars) continue;
    return head.slice(0, Math.max(head.lastIndexOf("\n"), head.lastIndexOf("\r")) + 1 || void 0);
  }
  return head;
}
function fitness(rows, quote) {
  const split = rows.filter((row) => row.length > 1);
  if (split.length === 0 || split.length < rows.length / 2) return 0;
  const widths = /* @__PURE__ */ new Map();
  for (const { length } of split) widths.set(length, (widths.get(length) ?? 0) + 1);
  const cells = split.flat();
  const numbers = cells.filter((cell) => COMMA_DECIMAL.test(cell) || parseNumber(cell) !== void 0);
  const strays = cells.filter((cell) => cell.includes(quote));
  return split.length + Math.max(...widths.values()) + (numbers.length - strays.length) / cells.length / 3;
}
function commasInNumbers(rows) {
  const lines = rows.map((row) => row.join(","));
  const isNumber = (line) => COMMA_DECIMAL.test(line) || /^[+-]?\d+$/.test(line);
  const hasHeader = rows[0]?.length === 1 && !isNumber(lines[0] ?? "");
  const body = lines.slice(hasHeader ? 1 : 0);
  if (!body.every(isNumber) || !rows.some((row) => row.length > 1)) return void 0;
  if (hasHeader) return "likely";
  return body.some((line) => !line.includes(",") || /,0\d/.test(line)) ? "possible" : void 0;
}
function detectDialect(side, whole, range, options) {
  const { delimiter: given, quote } = givenSigns(options);
  const [firstPiece = ""] = whole.strings();
  const declared = SEP_LINE.exec(firstPiece)?.[1];
  const known = declared ?? given;
  const head = sampleText(range).replace(SEP_LINE, "");
  const sample = (delimiter2) => {
    const rows2 = firstRows(
      sourceOf(() => head === "" ? [] : [head]),
      { delimiter: delimiter2, quote, decimalMark: "." }
    );
    return { delimiter: delimiter2, rows: rows2, fit: known === void 0 ? fitness(rows2, quote) : 0 };
  };
  const usual = known ?? (/\.tsv$/i.test(side.path) && head.includes("	") ? "	" : ",");
  let best = sample(usual);
  for (const delimiter2 of known === void 0 ? DELIMITERS : []) {
    const other = delimiter2 !== usual && delimiter2 !== quote && head.includes(delimiter2) ? sample(delimiter2) : best;
    if (other.fit > best.fit) best = other;
  }
  const { delimiter, rows } = best;
  return {
    delimiter,
    quote,
    ...marksOf(rows.flat(), delimiter),
    isGuessed: known === void 0,
    hasSepLine: declared !== void 0,
    isOneColumn: rows.every((row) => row.length === 1),
    commasInNumbers: known === void 0 && delimiter === "," ? commasInNumbers(rows) : void 0
  };
}
function inLightOf(dialect, other) {
  if (dialect.commasInNumbers !== "likely" || !other.isOneColumn) return dialect;
  return { ...dialect, delimiter: ";", decimalMark: ",", isGuessed: false, commasInNumbers: void 0 };
}

// src/compare/csv/rows.ts
var EMPTY_ROW = "an empty row";
function filledCount({ table, selection }) {
  let count = selection.countIn(table.width);
  while (count > 0 && table.cells.isEmpty(selection.column(count - 1))) count--;
  return count;
}
function isStrayLine(table, other) {
  return table.width === 0 && table.isBlankLine && other.width > 1;
}
function readToEnd({ table, selection }) {
  do
    selection.countIn(table.width);
  while (table.next());
}
function compareRows(baseline, actual, cells, recorder) {
  const [b, a] = [baseline.table, actual.table];
  const differ = (difference, line2 = b.line) => {
    recorder.differ(difference);
    recorder.baselineLine ??= line2;
  };
  const describe = (count, { width }) => width === 0 ? EMPTY_ROW : plural(count, "column");
  const compareRow = () => {
    const inBaseline = baseline.selection.countIn(b.width);
    const inActual = actual.selection.countIn(a.width);
    const shared = Math.min(inBaseline, inActual);
    if (inBaseline !== inActual && Math.max(filledCount(baseline), filledCount(actual)) > shared) {
      const sizes2 = { expected: describe(inBaseline, b), actual: describe(inActual, a) };
      differ({ position: `row ${b.row}`, ...sizes2, diff_type: "column_count_mismatch" });
    }
    for (let nth = 0; nth < shared; nth++) {
      if (!cells.judge(baseline.selection.column(nth), actual.selection.column(nth))) recorder.baselineLine ??= b.line;
    }
  };
  let [hasBaseline, hasActual] = [b.next(), a.next()];
  while (hasBaseline && hasActual) {
    const isMissing = isStrayLine(b, a);
    const isExtra = isStrayLine(a, b);
    if (isMissing) differ({ position: `row ${b.row}`, expected: EMPTY_ROW, actual: null, diff_type: "missing" });
    else if (isExtra) differ({ position: `row ${a.row}`, expected: null, actual: EMPTY_ROW, diff_type: "extra" });
    else compareRow();
    if (!isExtra) hasBaseline = b.next();
    if (!isMissing) hasActual = a.next();
  }
  if (!hasBaseline && !hasActual) return;
  const line = Math.max(1, b.line);
  readToEnd(hasBaseline ? baseline : actual);
  const sizes = { expected: plural(b.length, "row"), actual: plural(a.length, "row") };
  differ({ position: "row count", ...sizes, diff_type: "row_count_mismatch" }, line);
}

// src/compare/csv/selection.ts
function columnsNamed(name, headers) {
  return headers.flatMap((header) => header.flatMap((cell, column) => cell.trim() === name.trim() ? [column] : []));
}
function ignoredNumbers(ignore, headers) {
  return ignore.filter((name) => columnsNamed(name, headers).length === 0).map((name) => {
    if (/^[1-9]\d*$/.test(name)) return Number(name);
    const near = nearest(name, headers.flat(), 3).map((cell) => JSON.stringify(cell));
    const hint = near.length > 0 ? `The nearest names are ${near.join(", ")}` : "Both files are empty";
    throw new Error(`\`ignore\` has "${name}", which is no column of either file. ${hint}`);
  });
}
var Selection = class {
  #first;
  #end;
  #ignored;
  #columns = [];
  /** For each width that a row may have, how many of its cells are selected. */
  #counts = [0];
  constructor(options, headers, numbers) {
    const { start_column = 1, end_column = Infinity, ignore = [] } = options;
    this.#first = start_column - 1;
    this.#end = end_column;
    this.#ignored = /* @__PURE__ */ new Set([...ignore.flatMap((name) => columnsNamed(name, headers)), ...numbers.map((n) => n - 1)]);
  }
  /** Of the widest row so far. */
  get widest() {
    return this.#counts.length - 1;
  }
  countIn(width) {
    for (let column = this.widest; column < width; column++) {
      if (column >= this.#first && column < this.#end && !this.#ignored.has(column)) this.#columns.push(column);
      this.#counts.push(this.#columns.length);
    }
    return this.#counts[width] ?? 0;
  }
  /** `nth` is below what `countIn` gave. */
  column(nth) {
    return this.#columns[nth] ?? 0;
  }
};

// src/compare/csv/table.ts
function withoutFirstLine(source) {
  return sourceOf(function* (reused) {
    let isFirst = true;
    for (const piece of source.bytes(reused)) {
      const rest = isFirst ? piece.toString().replace(/^[^\r\n]*(?:\r\n?|\n)?/, "") : piece;
      isFirst = false;
      if (rest.length > 0) yield rest;
    }
  });
}
var Table = class {
  name;
  dialect;
  /** Holds the current row, unless that is empty. */
  cells;
  /** Cells in the current row; none if all are empty. */
  width = 0;
  /** The current row has no delimiter, and nothing but spaces. */
  isBlankLine = false;
  /** As a spreadsheet numbers it. */
  row;
  line;
  /** Rows so far. */
  length = 0;
  /** Rows that were read in search of one that is not empty, and are still to be given out. */
  #ahead = 0;
  constructor(name, source, dialect, firstLine, progress) {
    const skipsLine = dialect.hasSepLine && firstLine === 1;
    const line = skipsLine ? 2 : firstLine;
    this.name = name;
    this.dialect = dialect;
    this.cells = new RowReader(skipsLine ? withoutFirstLine(source) : source, dialect, name, line, progress);
    this.line = line - 1;
    this.row = this.line - (dialect.hasSepLine ? 1 : 0);
  }
  /** False at the end. */
  next() {
    if (this.#ahead === 0 && !this.#readToContent()) return false;
    this.#ahead--;
    this.width = this.#ahead === 0 ? this.cells.count : 0;
    this.line = this.cells.line - this.#ahead;
    this.row++;
    this.length++;
    return true;
  }
  #readToContent() {
    const { cells } = this;
    this.isBlankLine = true;
    for (let read = 1; cells.next(); read++) {
      if (cells.count === 1 && Number.isNaN(cells.values[0]) && /^[ \t]*$/.test(cells.text(0))) continue;
      for (let cell = 0; cell < cells.count; cell++) {
        if (cells.isEmpty(cell)) continue;
        this.#ahead = read;
        return true;
      }
      if (cells.count > 0) this.isBlankLine = false;
    }
    return false;
  }
};

// src/compare/csv/compare.ts
var DEFAULTS = { rtol: 1e-5, atol: 1e-8, symmetric: true };
var BLOCK_BYTES2 = 256 * KIB;
function haveSameBytes({ baseline, actual }, progress) {
  const [first, second] = [Buffer.allocUnsafe(BLOCK_BYTES2), Buffer.allocUnsafe(BLOCK_BYTES2)];
  const opened = new BlockFile(baseline.path);
  let other;
  try {
    other = new BlockFile(actual.path);
    for (let position = 0; ; position += BLOCK_BYTES2) {
      const block = opened.read(first, position);
      if (!block.equals(other.read(second, position))) return false;
      if (block.length < BLOCK_BYTES2) return true;
      progress();
    }
  } finally {
    opened.close();
    other?.close();
  }
}
function requireColumns(views, numbers, { start_column = 1 }) {
  const widest = Math.max(...views.map(({ selection }) => selection.widest));
  const width = `the widest row has ${plural(widest, "column")}`;
  const beyond = numbers.find((number) => number > widest);
  if (beyond) throw new Error(`\`ignore\` has column ${beyond}, but ${width}`);
  if (start_column > Math.max(1, widest)) throw new Error(`start_column is ${start_column}, but ${width}`);
  if (widest > 0 && views.every(({ selection }) => selection.countIn(selection.widest) === 0)) {
    throw new Error("`ignore` leaves no column to compare");
  }
}
function explainDialects(baseline, actual, options, recorder) {
  const [b, a] = [baseline.dialect, actual.dialect];
  if (b.isOneColumn !== a.isOneColumn && baseline.length > 0 && actual.length > 0) {
    const { name, dialect } = b.isOneColumn ? baseline : actual;
    recorder.warn(
      `${name} was read as one column, with ${JSON.stringify(dialect.delimiter)} as its delimiter. If it has another, or the other file has decimal commas, change \`delimiter\``
    );
  }
  if (b.hasSepLine !== a.hasSepLine && (options.start_line ?? options.end_line) !== void 0) {
    recorder.warn(`the line range counts the sep= line, which only ${(b.hasSepLine ? baseline : actual).name} has`);
  }
}
var compareCsv = async (pair, options, recorder) => {
  const rule = numberRule(options, DEFAULTS);
  const { start_column, end_column, ignore = [], ...lineOptions } = options;
  requireOrder("column", start_column, end_column);
  const texts = await rangedTexts(pair, lineOptions, recorder);
  if (!texts) return;
  const { firstLine } = texts;
  const inspect = async (side) => {
    const whole = await openText(pair[side], options);
    return {
      name: pair[side].name,
      whole,
      range: texts[side],
      dialect: detectDialect(pair[side], whole, texts[side], options)
    };
  };
  const prepare = ({ name, whole, range, dialect: own }, other) => {
    const dialect = inLightOf(own, other);
    const starts = [dialect.hasSepLine ? withoutFirstLine(whole) : whole, ...firstLine > 1 ? [range] : []];
    const headers = starts.flatMap((source) => firstRows(source, dialect, 1));
    return { headers, table: new Table(name, range, dialect, firstLine, recorder.progress) };
  };
  const [first, second] = [await inspect("baseline"), await inspect("actual")];
  const [b, a] = [prepare(first, second.dialect), prepare(second, first.dialect)];
  const numbers = ignoredNumbers(ignore, [...b.headers, ...a.headers]);
  const baseline = { table: b.table, selection: new Selection(options, b.headers, numbers) };
  const actual = { table: a.table, selection: new Selection(options, a.headers, numbers) };
  try {
    if (!rule.filter && haveSameBytes(pair, recorder.progress)) readToEnd(baseline);
    else {
      const fullest = b.headers.toSorted((x, y) => y.length - x.length)[0] ?? [];
      const cells = new CellJudge(b.table, a.table, rule, fullest, recorder);
      compareRows(baseline, actual, cells, recorder);
      cells.finish();
    }
  } finally {
    b.table.cells.close();
    a.table.cells.close();
  }
  requireColumns([baseline, actual], numbers, options);
  if (recorder.baselineLine !== void 0) explainDialects(b.table, a.table, options, recorder);
};
export {
  compareCsv
};
