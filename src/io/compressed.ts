const SIGNATURES = {
  gzip: '1f8b08',
  bzip2: '425a683[1-9]314159',
  xz: 'fd377a585a00',
  zstd: '28b52ffd',
  lz4: '04224d18',
  zip: '504b0304',
  '7z': '377abcaf271c',
};

/** The format that a file with this start is compressed in. */
export function compressionOf(head: Buffer): string | undefined {
  const hex = head.toString('hex', 0, 8);
  return Object.entries(SIGNATURES).find(([, signature]) => new RegExp(`^${signature}`).test(hex))?.[0];
}
