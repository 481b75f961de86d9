import fc from 'fast-check';
import {LANGUAGES} from '../../src/names/locale.js';

const AWKWARD = [
  ...'ßẞİıIiŉǆǅǄĳﬁﬃσςΣΐᾳᾼǰſµKÅəğşʻʼ𐐀𐐨𞤀𝐀აᲐᎠꭰ田ᄀ\u1161اאЯя',
  ...['\u0301', '\u0307', '\u0323', '\u030c', '\u0345', '\u200d', '\u00ad', '\ud800', '\udc00'],
];
const WORDS =
  `a e i y o d l m t s v á ó al el an de la le di da do van von der den ter bin ben ap of
  the mac mc ii iii iv vi xi viii jr sr dr st md phd obe tj aj ab jrr ng ij ijs kim lee ki moon un
  nguyen tran john mary ann henry luca rossi dyke berg mcbride macdonald mackenzie macie dicaprio
  deluca fitzroy hannracháin tsaoir fils née oğlu ichi aho halla ffoulkes ışıl yiğit ilkay фон
  младший макфи παπάς ma ba mba meng lcsw cphims med prof mudr dott ssa h c and et en aka geb
  graaf gmbh llc ag sa inc club church co she her rd ja me lv tsz xiao wang li xiaoli machado deboer
  joann kiliç william οδος unknown none ger tlind hélène mcwabeni obrien`.split(/\s+/);
const GAPS = [
  ...`      --''’.,/·"(@1`,
  '. ',
  ', ',
  " '",
  '  ',
  '\t',
  '\u00a0',
  '\u3000',
  '\r\n',
  ' & ',
  ' (',
  ') ',
  ' - ',
  ' 3',
  ...'?\\_<>{};:*',
];

const recased = fc
  .tuple(fc.constantFrom(...WORDS), fc.oneof(fc.constantFrom(0, 1, 1, -1, 5, 9, -3), fc.nat(63)))
  .map(([word, capitals]) =>
    [...word].map((letter, i) => ((capitals >> i) & 1 ? letter.toUpperCase() : letter)).join(''),
  );
const awkward = fc.string({unit: fc.constantFrom(...AWKWARD, ...'aMcJ'), maxLength: 4});
const word = fc.oneof(
  {arbitrary: recased, weight: 8},
  awkward,
  fc.tuple(recased, awkward).map((parts) => parts.join('')),
);

/** Words that the rules know and letters that are hard to recase, in every casing. */
export const nameLike = fc
  .tuple(fc.array(fc.tuple(word, fc.constantFrom(...GAPS)), {maxLength: 4}), word)
  .map((parts) => parts.flat(2).join(''));

export const anyText = fc.oneof({arbitrary: nameLike, weight: 5}, fc.string({unit: 'binary'}));

export const anyLocale = fc.oneof(
  fc.constantFrom('und', 'en', 'tr', 'nl'),
  fc.constantFrom(...LANGUAGES, 'nl-BE'),
);

export const anyOptions = fc.record({
  locale: anyLocale,
  spellings: fc.oneof(fc.constant([]), fc.array(fc.oneof(recased, nameLike), {maxLength: 6})),
});

export const anyPart = fc.constantFrom('full', 'full', 'given', 'family');

const PIECES =
  `de di la le jo ann mar co ber son li ng ch ph x ii kı lı ç ş ğ yıl maz verein club med
  νι κος ив ан`.split(/\s+/);
const pieced = fc
  .array(fc.constantFrom(...PIECES), {minLength: 1, maxLength: 3})
  .map((pieces) => pieces.join(''));

/** What a table's cell might hold: a word or two, mostly ordinary ones. */
export const anyCell = fc
  .array(fc.oneof({arbitrary: pieced, weight: 3}, fc.constantFrom(...WORDS)), {
    minLength: 1,
    maxLength: 2,
  })
  .map((words) => words.join(' '));

const wordsOf = (list) => fc.constantFrom(...list.split(/\s+/));
const ordinary = wordsOf(`anna berg maria nowak józef müller smith william irving ismail aydin
  deluca leroy lacasse aho halla iii viii иван петров νικος lind tlind unknown cphims ahmed`);
const syllable = wordsOf('chen kim park wang yu hsuan shu fen jong chung hee min sung xiao tsz lv');
const particle = wordsOf('van der de la von bin al ter dos della ben y e');
const initial = wordsOf('j. v. d. a. y. i. j tj jr');
const hyphenated = (words) => fc.tuple(words, words).map((pair) => pair.join('-'));
const CASINGS = [
  (text) => text,
  (text) => text.toUpperCase(),
  (text) => text.replace(/(?<!\p{L})\p{L}/gu, (letter) => letter.toUpperCase()),
];

/** Mostly ordinary words, with hyphens, particles, syllables and initials, and mostly cased alike. */
export const ordinaryName = fc
  .tuple(
    fc.array(
      fc.oneof(
        {arbitrary: ordinary, weight: 6},
        {arbitrary: syllable, weight: 3},
        {arbitrary: hyphenated(syllable), weight: 2},
        hyphenated(ordinary),
        pieced,
        particle,
        initial,
      ),
      {minLength: 1, maxLength: 4},
    ),
    fc.constantFrom(...CASINGS),
    fc.option(fc.constantFrom(...CASINGS), {freq: 2}),
  )
  .map(([words, cased, lastCased]) =>
    words.map((one, i) => ((i > 1 && i === words.length - 1 && lastCased) || cased)(one)).join(' '),
  );
