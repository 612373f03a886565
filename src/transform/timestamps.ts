const MONTH =
  '(?:Jan(?:uary)?|Feb(?:ruary)?|Mar(?:ch)?|Apr(?:il)?|May|June?|July?|Aug(?:ust)?|Sep(?:t|tember)?|Oct(?:ober)?|Nov(?:ember)?|Dec(?:ember)?)';
const WEEKDAY = '(?:(?:Mon|Tues?|Wed(?:nes)?|Thu(?:rs)?|Fri|Sat(?:ur)?|Sun)(?:day)?,? +)?';
const DAY = '(?:[12]\\d|3[01]|0?[1-9])';
const MONTH_NUMBER = '(?:1[0-2]|0?[1-9])';
const YEAR = '(?:19|2\\d)\\d\\d';
const ZONE = '(?:Z| ?[+-](?:0\\d|1[0-4]):?(?:00|30|45)| (?:UTC|GMT|[ECMP][SD]T|[CEW]ES?T|[BIJK]ST|AE[SD]T))?';
const MINUTE = '(?:[01]?\\d|2[0-3]):[0-5]\\d';
const SECOND = ':(?:[0-5]\\d|60)(?:\\.\\d{1,9}|,\\d{3}(?![\\d.]))?';
const HALF = '(?: ?[AP]M)?';
const TIME = `${MINUTE}${SECOND}${HALF}${ZONE}`;

const DATES = [
  `${YEAR}-${MONTH_NUMBER}-${DAY}`,
  `${YEAR}/${MONTH_NUMBER}/${DAY}`,
  `${DAY}/${DAY}/${YEAR}`,
  `${DAY}\\.${MONTH_NUMBER}\\.${YEAR}`,
  `${DAY}[ /-]${MONTH}[ /-]${YEAR}`,
  `${MONTH} +${DAY},? ${YEAR}`,
];

const FORMS = [
  `${WEEKDAY}(?:${DATES.join('|')})(?:(?:[T:_]|,? +)${MINUTE}(?:${SECOND})?${HALF}${ZONE})?`,
  // As `date` and syslog write it. Where the zone is empty, two spaces stand before the year.
  `${WEEKDAY}${MONTH} +${DAY} ${TIME}(?: {1,2}${YEAR})?`,
  `${YEAR}[01]\\d[0-3]\\dT\\d{6}(?:\\.\\d{1,9})?${ZONE}`,
  // Not a part of a longer chain, such as a hardware address.
  `(?<!\\b[\\da-fA-F]{2}:)${TIME}(?!:\\w)`,
];

const TIMESTAMP = new RegExp(`(?<![A-Za-z\\d]|\\d\\.)(?:${FORMS.join('|')})(?![A-Za-z\\d]|\\.\\d)`, 'g');

export function maskTimestamps(text: string): string {
  return text.replace(TIMESTAMP, '<timestamp>');
}
