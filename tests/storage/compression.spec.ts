import {finish} from '../../src/lists/steps.js';
import {compression} from '../../src/storage/compression.js';

describe('Compression', () => {
  const bytes = Uint8Array.from({length: 1 << 20}, (_, i) => (i * i) % 251);
  const pack = () => finish(compression.deflate([bytes.subarray(0, 9), bytes.subarray(9)]));

  it('gives back what it packed, in several steps', () => {
    const fractions = [];
    const inflated = finish(compression.inflate(pack(), bytes.length), (done) =>
      fractions.push(done),
    );
    expect(inflated.every((byte, i) => byte === bytes[i])).toBe(true);
    expect(fractions).toEqual([0, 0.25, 0.5, 0.75, 1]);
  });

  it('gives nothing for data that is damaged, cut short or of another size', () => {
    const cases = [
      [Uint8Array.of(0xff, 0xff), bytes.length],
      [pack().subarray(0, 99), bytes.length],
      [pack(), bytes.length - 1],
      [pack(), bytes.length + 1],
    ];
    for (const [packed, size] of cases)
      expect(finish(compression.inflate(packed, size))).toBeUndefined();
  });
});
