import { createRequire as bundleRequire } from 'node:module'; const require = bundleRequire(import.meta.url);

// src/compare/decimal.ts
var DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[ed]([+-]?\d+)|(?=[+-])(?<=\.\d+)([+-]\d{3}))?$/i;
var NOT_FINITE = /^([+-]?)(?:(nan)|inf(?:inity)?)$/i;
var WIDEST_SHIFT = 2e3;
function parseNumber(text) {
  const trimmed = text.trim();
  const [whole, sign, integer, fraction = "", exponent, bareExponent] = DECIMAL.exec(trimmed) ?? [];
  if (whole !== void 0) return Number(`${sign}${integer}.${fraction}e${exponent ?? bareExponent ?? 0}`);
  const special = NOT_FINITE.exec(trimmed);
  if (!special) return void 0;
  if (special[2]) return Number.NaN;
  return special[1] === "-" ? -Infinity : Infinity;
}
function scaled(text) {
  const [whole, sign, integer, fraction = "", exponent, bareExponent] = DECIMAL.exec(text.trim()) ?? [];
  if (whole === void 0) return void 0;
  const digits = BigInt(`${sign}${integer}${fraction}`);
  return { digits, exponent: BigInt(exponent ?? bareExponent ?? 0) - BigInt(fraction.length) };
}
function exactDistance(a, b) {
  const [x, y] = [scaled(a), scaled(b)];
  if (!x || !y) return void 0;
  if (x.digits === 0n && y.digits === 0n) return 0;
  const [low, high] = x.exponent < y.exponent ? [x, y] : [y, x];
  const shift = high.exponent - low.exponent;
  const size = (digits, exponent) => Math.max(Math.abs(Number(`${digits}e${exponent}`)), Number.MIN_VALUE);
  if (shift > WIDEST_SHIFT + a.length + b.length)
    return high.digits === 0n ? size(low.digits, low.exponent) : size(high.digits, high.exponent);
  const gap = high.digits * 10n ** shift - low.digits;
  return gap === 0n ? 0 : size(gap, low.exponent);
}

export {
  parseNumber,
  exactDistance
};
