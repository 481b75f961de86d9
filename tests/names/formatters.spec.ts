import {classicName, formatName, personName, upperCase} from '../../src/core.js';
import {recase} from '../../src/names/casing/recase.js';
import {readOptions} from '../../src/names/options.js';
import {writeWords} from '../../src/names/text/write.js';
import {KEPT, RESTORED, lower, namesOf, upper} from './examples.js';

const prefixesOf = (text) => [...text].map((_, i, all) => all.slice(0, i + 1).join(''));
const typeable = ({name}) => !/[\d/]/.test(name);

describe('personName', () => {
  const format = personName({locale: 'en'});
  const shows = (pairs) => {
    for (const [typed, shown] of Object.entries(pairs))
      expect(format(typed)).withContext(typed).toBe(shown);
  };

  it('shows the start of the final name at every key, however the name is typed', () => {
    const names = namesOf({
      en: `John Doe; Christopher Smith; Thomas Schmidt; Ana Victoria Lima; Anna Maria Vieira;
        Sergei Ivanov; Ana Ximena Ruiz; Ana Delgado; Tom Vance; Mary Dennis; Macie McBride-O'Dwyer;
        Ian MacDonald; Maciej Mack; Ijeoma Li; Matti Iivonen; Joanna Viitanen;
        J.R.R. Tolkien; Kylian Mbappé;
        Anna E. Berg; Ann Lee Obermann; Bryn Lloyd; Earl "Buddy" Carter; Smith, John`,
      nl: 'IJsbrand Tjeerd Dekker',
      tr: 'Işıl İpek Kadıoğlu',
      ru: 'Дмитрий Денисов',
    });
    for (const {locale, name} of names) {
      const live = personName({locale});
      for (const typed of [name, lower(name, locale), upper(name, locale)])
        expect(prefixesOf(typed).map(live)).withContext(typed).toEqual(prefixesOf(name));
    }
  });

  it('never disturbs a capital that was typed on purpose', () => {
    const names = namesOf({
      en: `Dick Van Dyke; Leonardo DiCaprio; Ian Macdonald; TJ Miller; Ban Ki-moon; Ann McDonald;
        Paul Adler IV; Henry VIII; LaToya Smith; Ian MacKay; JeVaughn Watson; MaryAnn FitzGerald;
        AJ Cook; Ja'Marr Chase; Jane Smith, PhD`,
    });
    for (const {name} of names) expect(prefixesOf(name).map(format)).toEqual(prefixesOf(name));
  });

  it('agrees with formatName once the last word is finished', () => {
    for (const {locale, name} of [...namesOf(RESTORED), ...namesOf(KEPT)].filter(typeable))
      for (const typed of [name, lower(name, locale), upper(name, locale)])
        expect(personName({locale})(`${typed} `).normalize()).toBe(
          `${formatName(typed, {locale})} `,
        );
  });

  it('takes a word for a particle, initials or a numeral only when it can be nothing else', () => {
    shows({'ana de': 'Ana De', 'ana de ': 'Ana de ', 'ana delg': 'Ana Delg', 'van ': 'Van '});
    shows({tj: 'Tj', 'tj ': 'TJ ', ii: 'Ii', 'louis xi': 'Louis Xi', 'louis xi ': 'Louis XI '});
    shows({'paul adler iv': 'Paul Adler IV', 'PAUL ADLER IV': 'Paul Adler IV'});
  });

  it('does not waver over a particle while the family name is typed', () => {
    for (const typed of prefixesOf('beethoven'))
      expect(format(`ludwig van ${typed}`)).toMatch(/^Ludwig van /);
  });

  it('keeps spaces and combining marks as they were typed', () => {
    shows({' ann\u00a0 de\u3000berg ': ' Ann\u00a0 de\u3000Berg ', 'E\u0301VA': 'E\u0301va'});
    expect(personName({locale: 'ga'})('sea\u0301n o\u0301 haodha')).toBe(
      'Sea\u0301n O\u0301 hAodha',
    );
    expect(personName({locale: 'tr'})('ALI\u0307 KADI')).toBe('Ali\u0307 Kadı');
  });

  it('ends a Greek word in ς only while it is the end', () => {
    shows({ΚΩΣ: 'Κως', ΚΩΣΤ: 'Κωστ', κωσ: 'Κωσ'});
  });

  it('turns each tab and line break into one space', () => {
    shows({'a\tb\r\nc\nd\u2028e': 'A B C D E'});
  });

  it('refuses digits, symbols and control characters', () => {
    shows({'j0o@h_n\u0007 ❤️$doe٣': 'John Doe', '\ud800': ''});
  });

  it('accepts, key by key, what names use between and after their words', () => {
    const names =
      `Priya d/o Raman; Ravi a/l Muthu; Mr. & Mrs. Doe; Ann&Bob; Smith/Jones; Ann / Anne;
      Tan Ah Kow @ Chen; Jane Doe (she/her); Jason Smith 3rd; John Doe, 2nd; Hugh Percy, 12th Duke;
      Napoléon 1er; !Xabbu; Ann !Naruseb; ジャン=ポール`.split(/;\s+/);
    for (const typed of names.flatMap(prefixesOf))
      expect(format(typed).toLowerCase()).toBe(typed.toLowerCase());
  });

  it('refuses those characters anywhere else', () => {
    shows({j4o: 'Jo', 'ann@x': 'Annx', 'ann!': 'Ann', 'ann=lee': 'Annlee', '&/@=3': ''});
    shows({'ann 4x': 'Ann X', 'ann 4 lee': 'Ann  Lee', 'ann 42': 'Ann ', 'ann 0': 'Ann '});
    shows({'ann 3rdly': 'Ann Rdly', 'ann && bob': 'Ann & Bob', 'ann ! lee': 'Ann  Lee'});
  });

  it('takes its part of a name from the options', () => {
    expect(personName({locale: 'nl', part: 'family'})('van der berg')).toBe('van der Berg');
    expect(personName({locale: 'nl'})('van der berg')).toBe('Van der Berg');
  });

  it('cases a word that has just been begun as the rules do, for all its short cut', () => {
    const letters = [...'abcdefghijklmnopqrstuvwxyz'];
    const starts = letters.flatMap((letter) => [letter, letter.toUpperCase()]);
    const texts = [
      ...starts.flatMap((first) => ['', ...letters].map((second) => first + second)),
      ...['ann', 'Ann Lee', 'ISMAIL', 'louis', 'wang xiao', 'j. smith'].flatMap((head) =>
        ['', ...starts].map((last) => `${head} ${last}`),
      ),
    ];
    for (const options of [{}, {locale: 'nl'}, {locale: 'tr'}, {locale: 'ga'}, {spellings: ['JO']}])
      for (const part of [undefined, 'given', 'family']) {
        const [live, knowledge] = [personName({...options, part}), readOptions(options)];
        const byRules = (text) =>
          writeWords(text, recase(text, knowledge, part ?? 'full', true).words);
        expect(texts.filter((text) => live(text) !== byRules(text))).toEqual([]);
      }
  });

  it('accepts the punctuation of names in any script', () => {
    for (const text of [
      'O’Neill, “Bo” (Jr.)',
      'ジョン・スミス',
      'علی\u200cرضا',
      'ג׳ורג׳',
      'བསྟན་འཛིན',
    ])
      shows({[text]: text});
  });
});

describe('classicName', () => {
  it('keeps letters, spaces and hyphens, with a capital after each space or hyphen', () => {
    const classic = classicName();
    expect(classic("mARY-jane  o'NEILL van 2 McKay.")).toBe('Mary-Jane  Oneill Van  Mckay');
    expect(classic('e\u0301VA ΠΑΠΆΣ ßa лукʼян')).toBe('E\u0301va Παπάς ßa Лукʼян');
  });
});

describe('upperCase', () => {
  it('puts everything in capitals and refuses nothing', () => {
    expect(upperCase()('weiß 4 u')).toBe('WEISS 4 U');
  });
});
