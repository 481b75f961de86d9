import {explainName, formatName} from '../../src/core.js';

describe('a part of a name', () => {
  it('that is a family name starts as it would after a given name', () => {
    expect(formatName('VAN DER BERG', {locale: 'nl', part: 'family'})).toBe('van der Berg');
    expect(explainName('VAN DER BERG', {locale: 'nl', part: 'family'}).alternatives[0]).toBe(
      'Van der Berg',
    );
    expect(formatName('DE LUCA', {locale: 'it', part: 'family'})).toBe('De Luca');
    expect(formatName('VAN', {locale: 'nl', part: 'family'})).toBe('Van');
    expect(formatName('MACKENZIE', {locale: 'en', part: 'family'})).toBe('MacKenzie');
    expect(formatName('SMITH III', {locale: 'en', part: 'family'})).toBe('Smith III');
  });

  it('that is a given name starts with a capital', () => {
    expect(formatName('VAN', {locale: 'nl', part: 'given'})).toBe('Van');
    expect(formatName('THI VAN', {locale: 'en', part: 'given'})).toBe('Thi Van');
    expect(formatName('MARÍA DEL CARMEN', {locale: 'es', part: 'given'})).toBe('María del Carmen');
    expect(formatName('JAN VAN DER', {locale: 'nl', part: 'given'})).toBe('Jan van der');
    expect(formatName('MACKENZIE', {locale: 'en', part: 'given'})).toBe('Mackenzie');
  });

  it('that is a family name may be followed by credentials', () => {
    expect(formatName('LEE, MA', {part: 'family'})).toBe('Lee, MA');
    expect(formatName('LEE, MA', {part: 'full'})).toBe('Lee, Ma');
  });

  it('is the full name unless another is given', () => {
    for (const part of ['full', undefined, null])
      expect(formatName('van der berg', {locale: 'nl', part})).toBe('Van der Berg');
  });

  it('is refused, by name, when unknown', () => {
    for (const call of [formatName, explainName])
      expect(() => call('ann', {part: 'middle'})).toThrowError(
        RangeError,
        /"family", not "middle"/,
      );
  });
});
