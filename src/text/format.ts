/** Marks text that was cut. The masker hides the part of a secret that touches it, so every cut must use it. */
export const ELLIPSIS = '…';

export function clip(text: string, length: number): string {
  if (text.length <= length) return text;
  return text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '') + ELLIPSIS;
}

/** The text from `index` on, marked as cut. */
export function clipStart(text: string, index: number): string {
  return ELLIPSIS + text.slice(index).replace(/^[\udc00-\udfff]/, '');
}

export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function plural(count: number, one: string, many = `${one}s`): string {
  return `${formatCount(count)} ${count === 1 ? one : many}`;
}

export function formatBytes(bytes: number): string {
  if (bytes < 1024) return plural(bytes, 'byte');
  const power = Math.min(3, Math.floor(Math.log2(bytes) / 10));
  return `${Number((bytes / 1024 ** power).toFixed(1))} ${['KB', 'MB', 'GB'][power - 1]}`;
}

export function formatSeconds(seconds: number): string {
  if (seconds < 60) return `${Number(seconds.toFixed(seconds < 10 ? 2 : 1))} s`;
  const whole = Math.round(seconds);
  if (whole < 3600) return `${Math.floor(whole / 60)} min ${whole % 60} s`;
  return `${Math.floor(whole / 3600)} h ${Math.floor((whole % 3600) / 60)} min`;
}

export function indent(text: string, prefix = '  '): string {
  return text
    .split('\n')
    .map((line) => (line === '' ? line : prefix + line))
    .join('\n');
}

export function firstLine(text: string): string {
  return text.split('\n', 1)[0] ?? '';
}

/** From `outputDir` to `output-dir`. */
export function hyphenated(key: string): string {
  return key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}

export const shortCommit = (commit: string): string => commit.slice(0, 10);

/** Such as `a, b, c and 4 more`. */
export function listSome(items: readonly string[], most = 20): string {
  return items.slice(0, most).join(', ') + (items.length > most ? ` and ${formatCount(items.length - most)} more` : '');
}
