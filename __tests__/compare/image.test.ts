import { readFileSync, writeFileSync } from 'node:fs';
import { expect } from 'vitest';
import { describeDetails, NORMAL } from '../../src/compare/describe.ts';
import { renderComparisonPage } from '../../src/report/html/comparison-page.ts';
import { Masker } from '../../src/text/mask.ts';
import { browserTest, openPage } from '../support/browser.ts';
import { comparePaths } from '../support/compare.ts';
import { needs } from '../support/needs.ts';
import { cut, flip, samples } from '../support/samples.ts';

const test = needs('python3-pil', '/usr/bin/python3', '-c', 'import PIL, numpy');

// PIL writes neither interlaced files nor 16-bit colour. `write` does, and PIL reads each back into a plain twin.
const { path, judge, judgeChanged } = samples(`
import os, struct, zlib, numpy as np
from PIL import Image, PngImagePlugin
random = np.random.default_rng(1)
def chunks(name, w, h, depth, kind, interlace, raw, *more):
    packed = zlib.compress(raw)
    parts = [(b'IHDR', struct.pack('>IIBBBBB', w, h, depth, kind, 0, 0, interlace)), *more, (b'IDAT', packed[:9]), (b'IDAT', packed[9:]), (b'IEND', b'')]
    open(name, 'wb').write(b'\\x89PNG\\r\\n\\x1a\\n' + b''.join(struct.pack('>I', len(d)) + t + d + struct.pack('>I', zlib.crc32(t + d)) for t, d in parts))
def write(name, a, depth, kind, *more):
    raw = b''
    for x, y, dx, dy in [(0,0,8,8), (4,0,8,8), (0,4,4,8), (2,0,4,4), (0,2,2,4), (1,0,2,2), (0,1,1,2)]:
        up, n = None, max(1, a.shape[2] * depth // 8)
        for row in a[y::dy, x::dx]:
            if row.size == 0: continue
            line = np.packbits((row.reshape(-1, 1) >> np.arange(depth)[::-1]) & 1).astype(int)
            if up is None: up = line * 0
            left, corner = (np.r_[[0] * n, v][:len(v)] for v in (line, up))
            near = np.choose(np.argmin([abs(left + up - corner - v) for v in (left, up, corner)], 0), [left, up, corner])
            f = int(random.integers(5))
            raw += bytes([f]) + (line - [0, left, up, (left + up) // 2, near][f]).astype('u1').tobytes()
            up = line
    chunks(name, a.shape[1], a.shape[0], depth, kind, 1, raw, *more)
os.mkdir('interlaced'); os.mkdir('plain')
for kind, channels, depths in [(0, 1, [1, 2, 4, 8, 16]), (2, 3, [8, 16]), (3, 1, [1, 2, 4, 8]), (4, 2, [8, 16]), (6, 4, [8, 16])]:
    for depth in depths:
        for w, h in [(1, 1), (3, 2), (19, 13)]:
            name = f'{kind}-{depth}-{w}.png'
            a = random.integers(2 ** min(depth, 8), size=(h, w, channels)) * (257 if depth == 16 else 1)
            more = [(b'PLTE', random.bytes(3 << depth)), (b'tRNS', random.bytes(2))] if kind == 3 else []
            if kind in (0, 2) and depth == 8: more = [(b'tRNS', a[0, 0].astype('>u2').tobytes())]
            write('interlaced/' + name, a, depth, kind, *more)
            read = Image.open('interlaced/' + name)
            (Image.fromarray((np.array(read) >> 8).astype('u1')) if read.mode[0] == 'I' else read).convert('RGBA').save('plain/' + name)
save = lambda name, a, **more: Image.fromarray(np.array(a, 'u1')).save(name + '.png', **more)
a = random.integers(200, size=(20, 50, 3))
text = PngImagePlugin.PngInfo(); text.add_text('Date', 'today')
save('a', a); save('dated', a, pnginfo=text, compress_level=0); save('turned', a.transpose(1, 0, 2))
b = a.copy(); b[0, :10, 0] += 2; b[19, 49, 2] += 50; save('b', b)
save('clear', [[[1, 2, 3, 0]]]); save('clear2', [[[9, 9, 9, 0]]]); save('solid', [[[1, 2, 3]]])
for n in (1000, 1001): Image.fromarray(np.array([[n]], 'u2')).save(f'{n}.png')
for n in (1, 2): Image.new('L', (2, 2)).save(f'moving{n}.png', save_all=True, append_images=[Image.new('L', (2, 2), n)])
big = np.zeros((1500, 1000)); save('big', big); big[1499, 999] = 1; save('big2', big)
chunks('huge.png', 30000, 30000, 8, 0, 0, b'')
chunks('few.png', 1, 1, 8, 0, 0, b'\\0'); chunks('many.png', 1, 1, 8, 0, 0, bytes(3)); chunks('filter.png', 1, 1, 8, 0, 0, b'\\5\\0')
chunks('palette.png', 1, 1, 8, 3, 0, b'\\0\\1', (b'PLTE', bytes(3)))
`);

const compare = (baseline, actual, options = {}) => comparePaths(path(baseline), path(actual), options);

test('the same picture in another encoding is the same', async () => {
  expect(await judge('interlaced', 'plain')).toBe('same');
  expect(await judge('a.png', 'dated.png')).toBe('same');
  expect(await judge('clear.png', 'clear2.png')).toBe('same');
});

test('sees size, alpha and the sixteenth bit', async () => {
  expect(await judge('a.png', 'turned.png', { max_differing: 1 })).toBe('size: 50 x 20 pixels -> 20 x 50 pixels');
  expect(await judge('clear.png', 'solid.png')).toBe('worst pixel (x 0, y 0): RGBA 1 2 3 0 -> RGBA 1 2 3 255');
  expect(await judge('1000.png', '1001.png')).toContain('worst pixel');
  expect(await judge('1000.png', '1001.png', { atol: 0.004 })).toBe('same');
});

test('tolerances hold to the pixel and the level, and the advice is true', async () => {
  const passes = async (options) => (await compare('a.png', 'b.png', options)).identical;
  expect(describeDetails(await compare('a.png', 'b.png'), NORMAL)).toEqual([
    '11 of 1,000 pixels differ',
    '  largest error: 50 of 255 levels',
    '  would pass with atol 50 or max_differing 0.011',
    expect.stringContaining('worst pixel (x 49, y 19)'),
  ]);
  for (const options of [{}, { atol: 49 }, { max_differing: 0.01 }, { atol: 1, max_differing: 0.001 }]) {
    const { identical, images } = await compare('a.png', 'b.png', options);
    const { atol, max_differing } = images[0].passing;
    expect(identical).toBe(false);
    expect([await passes({ ...options, atol }), await passes({ ...options, max_differing })]).toEqual([true, true]);
    expect(await passes({ ...options, atol: atol - 0.5 })).toBe(false);
  }
  expect((await compare('a.png', 'b.png', { atol: 255 })).advice[0]).toContain('any image of this size passes');
});

test('what cannot be read is an error that names the file', async () => {
  const type = 'image';
  const reasons = {
    moving1: 'animated',
    huge: 'past the limit',
    few: 'too few',
    many: 'too many',
    filter: 'unknown filter',
    palette: 'palette lacks',
  };
  for (const [name, reason] of Object.entries(reasons)) {
    expect(await judge(`${name}.png`, `${name}.png`, { type })).toMatch(new RegExp(`^error: baseline .*${reason}`));
  }
  expect(await judge('moving1.png', 'moving2.png')).toContain('animated');
  expect(await judge('moving1.png', 'moving1.png')).toBe('same');
  for (const change of [cut, flip]) {
    for (const found of await judgeChanged('solid.png', change, { type })) {
      expect(found).toMatch(/^error: actual cannot be read as a PNG image: it /);
    }
  }
});

browserTest('the page shows a bounded picture, in which one pixel is seen, whatever is masked', async () => {
  const comparison = new Masker(['A']).deep(await compare('big.png', 'big2.png'));
  writeFileSync(path('diff.html'), renderComparisonPage(comparison));
  expect(readFileSync(path('diff.html')).length).toBeLessThan(10_000);
  const page = await openPage(path('diff.html'));
  const seen = await page.locator('img').evaluate((image) => {
    const context = new OffscreenCanvas(500, 500).getContext('2d');
    context.drawImage(image, 0, 0);
    return [image.naturalWidth, image.naturalHeight, ...context.getImageData(249, 374, 1, 1).data];
  });
  expect(seen).toEqual([250, 375, 0xcf, 0x22, 0x2e, 255]);
});
