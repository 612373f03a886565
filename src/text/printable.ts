/** Colour codes and their kin: control sequences, window titles and links, character-set switches. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are the subject
export const TERMINAL_CODES = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b\n]*(?:\x07|\x1b\\)|[()][0-9A-Z])/g;

const UNPRINTABLE = /[^\P{Cc}\t\n]|[\p{Cs}\ufffe\uffff]/gu;
const CONTROL_PICTURES = 0x2400;

/** Such as ␛, for a character below the space. */
export function controlPicture(char: string): string {
  return String.fromCharCode(CONTROL_PICTURES + char.charCodeAt(0));
}

/** Such as `U+00A0`. */
export function codePointName(char: string): string {
  return `U+${(char.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}

/**
 * Text that is safe on a terminal and in XML, with `\n` for every line end. Only terminal codes are
 * dropped, which the masker sees through: dropping anything else could join the halves of a secret.
 */
export function printable(text: string): string {
  return text
    .replace(TERMINAL_CODES, '')
    .replace(/\r\n?/g, '\n')
    .replace(UNPRINTABLE, (char) => (char < ' ' ? controlPicture(char) : '\ufffd'));
}
