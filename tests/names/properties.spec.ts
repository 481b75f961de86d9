import fc from 'fast-check';
import {classicName, explainName, formatName, personName} from '../../src/core.js';
import {keepAccepted} from '../../src/names/text/accepted.js';
import {normalize} from '../../src/names/text/normalize.js';
import {readOptions} from '../../src/names/options.js';
import {explain, settle} from '../../src/names/explain.js';
import {createRules} from '../../src/names/rules.js';
import {anyCell, anyLocale, anyOptions, anyPart, anyText, nameLike} from './arbitraries.js';
import {holds} from './helpers.js';

/** One entry for each character, the same for all its cases. The dot of İ belongs to its case. */
const caseless = (text) =>
  [...text.normalize('NFD').replace(/\u0307/g, '')]
    .map((c) => c.toLowerCase().toUpperCase())
    .join('|');
const tidied = (text) => text.replace(/[\s\x85]+/g, ' ').trim();
const letterCount = (text) => text.normalize().match(/\p{L}/gu)?.length ?? 0;

describe('formatName, for any text,', () => {
  it('changes only case and white space', () => {
    holds(anyText, anyOptions, (text, options) => {
      return caseless(formatName(text, options)) === caseless(tidied(text));
    });
  });

  it('neither drops nor adds a letter', () => {
    holds(anyText, anyOptions, (text, options) => {
      return letterCount(formatName(text, options)) === letterCount(text);
    });
  });

  it('returns NFC, the same for either normal form', () => {
    holds(anyText, anyOptions, (text, options) => {
      const name = formatName(text, options);
      return name === name.normalize() && name === formatName(text.normalize('NFD'), options);
    });
  });

  it('is idempotent, for each part of a name', () => {
    holds(anyText, anyOptions, anyPart, (text, options, part) => {
      const {format} = createRules(options);
      return format(format(text, part), part) === format(text, part);
    });
  });
});

describe('explainName, for any text,', () => {
  it('gives the formatted name, and distinct alternatives that differ from it only in case', () => {
    holds(anyText, anyOptions, (text, options) => {
      const {name, alternatives} = explainName(text, options);
      return (
        name === formatName(text, options) &&
        new Set([name, ...alternatives]).size === alternatives.length + 1 &&
        alternatives.every((other) => caseless(other) === caseless(name))
      );
    });
  });
});

describe('explain, for any text,', () => {
  it('gives doubts in order, each with its span of the name first and differing only in case', () => {
    holds(anyText, anyOptions, anyPart, (text, options, part) => {
      const {name, doubts, doubtful} = explain(text, readOptions(options), part);
      const isSound = ({start, end, spellings}, i) =>
        start >= (doubts[i - 1]?.end ?? 0) &&
        spellings[0] === name.slice(start, end) &&
        new Set(spellings).size === spellings.length &&
        spellings.every((other) => caseless(other) === caseless(spellings[0]));
      return doubtful === doubts.length > 0 && doubts.every(isSound);
    });
  });
});

describe('settle', () => {
  it('gives what explain gives for that cell, with no doubt, anywhere in a name cased alike', () => {
    const frames = [
      '_',
      '_ smith',
      'john _',
      'john _ smith',
      'smith, _',
      '_, john',
      'john smith, _',
    ];
    const more = [
      'john smith _',
      'dr. _ smith',
      'john _, md',
      'john smith, md, _',
      'ann and _ smith',
    ];
    const casing = fc.constantFrom(
      (text) => text.toLowerCase(),
      (text) => text.toUpperCase(),
    );
    const frame = fc.constantFrom(...frames, ...more);
    holds(anyCell, frame, casing, anyLocale, anyPart, (typed, around, cased, locale, part) => {
      const [cell, knowledge] = [cased(typed), readOptions({locale})];
      const settled = settle(cell, knowledge);
      if (settled === undefined) return true;
      const [start, end] = [around.indexOf('_'), around.indexOf('_') + cell.length];
      const {name, doubts, warnings} = explain(cased(around).replace('_', cell), knowledge, part);
      const apart = doubts.every((doubt) => doubt.end <= start || doubt.start >= end);
      return name.slice(start, end) === settled && apart && warnings.length === 0;
    });
  });
});

describe('personName, for any text,', () => {
  it('cases decomposed text like composed text', () => {
    // Left out: letters that change case by gaining or losing a mark, and stacks of marks.
    const texts = nameLike.filter(
      (text) => !/[İǰᾀ-ῼ]/.test(text.normalize()) && !/\p{M}{2}/u.test(text.normalize('NFD')),
    );
    holds(texts, anyOptions, (text, options) => {
      const [composed, decomposed] = ['NFC', 'NFD'].map((form) =>
        personName(options)(text.normalize(form)),
      );
      return composed.normalize() === decomposed.normalize();
    });
  });

  it('changes each accepted character into one character, and only in case', () => {
    holds(anyText, anyOptions, (text, options) => {
      const [accepted, shown] = [[...keepAccepted(text)], [...personName(options)(text)]];
      return (
        shown.length === accepted.length &&
        shown.every((character, i) => caseless(character) === caseless(accepted[i]))
      );
    });
  });
});

describe('classicName, for any text,', () => {
  it('is idempotent', () => {
    const classic = classicName();
    holds(anyText, (text) => classic(classic(text)) === classic(text));
  });
});

describe('normalize', () => {
  it('for long runs of marks gives what String.normalize gives', () => {
    const unit = fc.constantFrom(...'\u0301\u0300\u0323\u0327\u0334\u0344\u0345\u05b0\u093e\u0f73');
    holds(fc.string({unit, minLength: 32, maxLength: 40}), (marks) => {
      const text = `${' '.repeat(256)}ệ${marks}`;
      return normalize(text) === text.normalize();
    });
  });
});
