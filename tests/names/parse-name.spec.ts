import fc from 'fast-check';
import {parseName} from '../../src/names/parse-name.js';

const PARTS = ['title', 'given', 'family', 'suffix', 'nickname'];
const shown = (name) =>
  PARTS.map((part) => name[part])
    .join('|')
    .replace(/\|+$/, '');

/** A line is `text = title|given|family|suffix|nickname`, with `?` at its end if it is doubtful. */
function divides(locale, table) {
  for (const line of table.trim().split('\n')) {
    const [text, expected] = line.trim().split(' = ');
    const name = parseName(text, {locale});
    expect(`${shown(name)}${name.doubtful ? '?' : ''}`)
      .withContext(`${locale}: ${text}`)
      .toBe(expected);
  }
}

describe('parseName', () => {
  it('takes a capital letter without its dot for an initial, though it could be a particle', () => {
    divides('en', 'James D Smillie = |James D|Smillie\nLOUISA L CHASE = |LOUISA L|CHASE');
  });

  it('gives five parts, with an empty text for a missing one', () => {
    expect(parseName('  Ann \t Lee ')).toEqual({
      title: '',
      given: 'Ann',
      family: 'Lee',
      suffix: '',
      nickname: '',
      doubtful: false,
      alternatives: [],
    });
    expect([shown(parseName(' ')), parseName('').doubtful]).toEqual(['', false]);
  });

  it('refuses what is no text, and a malformed locale', () => {
    expect(() => parseName(null)).toThrowError(TypeError, /must be a string/);
    expect(() => parseName('Ann Lee', {locale: 'not a tag'})).toThrowError(RangeError);
  });

  it('keeps the casing, and gives middle names and particles their places', () =>
    divides(
      'und',
      `
      Mary Jane Watson = |Mary Jane|Watson
      jan van der berg = |jan|van der berg
      JAN VAN DER BERG = |JAN|VAN DER BERG
      Oscar de la Hoya = |Oscar|de la Hoya
      Vincent van 't Hoff = |Vincent|van 't Hoff
      Anna de Vries-van Dijk = |Anna|de Vries-van Dijk
      Jill St. John = |Jill|St. John
      Seán Ó Briain = |Seán|Ó Briain
      Otto Graf von Lambsdorff = |Otto|Graf von Lambsdorff
      Van Morrison = |Van|Morrison
      Al Gore = |Al|Gore
      Ben Van Dyke = |Ben|Van Dyke
      Jean-Luc O'Neill = |Jean-Luc|O'Neill`,
    ));

  it('reads initials', () =>
    divides(
      'und',
      `
      J.R.R.Tolkien = |J.R.R.|Tolkien
      JK Rowling = |JK|Rowling
      V. D. Mazo = |V. D.|Mazo
      John O Smith = |John O|Smith
      John E Smith = |John E|Smith
      Smith JA = |JA|Smith
      Smith J. = |J.|Smith
      John S. = |John|S.`,
    ));

  it('sets titles, suffixes and remarks apart', () =>
    divides(
      'und',
      `
      Prof. Dr. med. Eva von Lang = Prof. Dr. med.|Eva|von Lang
      Dr.Weber = Dr.||Weber
      Sir Elton = Sir|Elton
      Martin Luther King, Jr. = |Martin Luther|King|Jr.
      Jane Doe, PhD, MBA = |Jane|Doe|PhD, MBA
      John Smith 3rd = |John|Smith|3rd
      John Smith V = |John|Smith|V
      Junior Silva = |Junior|Silva
      João Silva Filho = |João|Silva|Filho
      Anna Müller geb. Schmidt = |Anna|Müller|geb. Schmidt
      Jane Doe (she/her) = |Jane|Doe|(she/her)
      Jane Doe (Acme Inc.) = |Jane|Doe|(Acme Inc.)?
      John Smith, editor = |John|Smith|editor?
      John Smith <js@example.org> = |John|Smith|<js@example.org>?`,
    ));

  it('finds a nickname', () =>
    divides(
      'und',
      `
      Robert "Bob" Smith = |Robert|Smith||Bob
      Robert 'Bob' O'Neill = |Robert|O'Neill||Bob
      Smith, Robert (Bob) = |Robert|Smith||Bob
      "Ann Lee" = |Ann|Lee`,
    ));

  it('reads Family, Given', () =>
    divides(
      'und',
      `
      Berg, Jan van der = |Jan|van der Berg
      van der Berg,Jan = |Jan|van der Berg
      Lloyd George, David = |David|Lloyd George
      David Soto, Maria = |Maria|David Soto
      King, Martin Luther, Jr. = |Martin Luther|King|Jr.
      King Jr., Dr. Martin = Dr.|Martin|King|Jr.`,
    ));

  it('takes capitals at one end for the family name', () =>
    divides(
      'und',
      `
      DUPONT Jean = |Jean|DUPONT
      DE LA TOUR Marie Claire = |Marie Claire|DE LA TOUR
      Charles de GAULLE = |Charles|de GAULLE
      Ana LOPEZ MARTIN = |Ana|LOPEZ MARTIN
      LI Wei = |Wei|LI`,
    ));

  it('does not turn a name round by its words alone, but says that it may be', () => {
    divides('en', 'Smith John = |Smith|John?');
    expect(parseName('Smith John').alternatives).toEqual([
      {title: '', given: 'John', family: 'Smith', suffix: '', nickname: ''},
    ]);
  });

  it('reads a single name, as a guess unless the language has many', () => {
    divides(
      'und',
      `
      Madonna = |Madonna?
      Smith = ||Smith?
      van der Berg = ||van der Berg?
      De la Hoya = ||De la Hoya?
      Mr. Smith = Mr.||Smith`,
    );
    divides('fr', 'Ben Le Roux = |Ben|Le Roux');
    divides('id', 'Sukarno = |Sukarno');
  });

  it('never cuts a couple or an organisation in two', () => {
    for (const text of [
      'John and Jane Smith',
      'Mr. & Mrs. John Smith',
      'Hans und Eva Weber',
      'Juan y María García',
      'Juan Pérez y María López',
      'John Smith, Jane Doe',
      'Ann Lee; Bob Ray',
      'Ann/Bob Lee',
      'Acme Inc.',
      'University of Leeds',
    ])
      divides('und', `${text} = ||${text}?`);
  });

  it('reads double Spanish and Portuguese family names', () => {
    divides(
      'es',
      `
      Gabriel García Márquez = |Gabriel|García Márquez
      José Luis Rodríguez = |José Luis|Rodríguez
      María del Carmen García de la Torre = |María del Carmen|García de la Torre
      José Ortega y Gasset = |José|Ortega y Gasset`,
    );
    divides(
      'pt',
      `
      Pedro Passos Coelho = |Pedro|Passos Coelho
      João Pedro Silva = |João Pedro|Silva
      Ana Costa e Silva = |Ana|Costa e Silva`,
    );
    divides('en', 'Ruth Bader Ginsburg = |Ruth Bader|Ginsburg');
  });

  it('reads Hungarian names in either order', () =>
    divides(
      'hu',
      `
      Kovács János = |János|Kovács
      dr. Nagy Anna Mária = dr.|Anna Mária|Nagy
      Szabó László = |László|Szabó
      Kovács Jánosné = |Jánosné|Kovács
      János Kovács = |János|Kovács`,
    ));

  it('reads East Asian names in Latin letters', () => {
    divides(
      'zh',
      `
      Mao Zedong = |Zedong|Mao
      Xi Jinping = |Jinping|Xi
      Ouyang Xiu = |Xiu|Ouyang
      Xiaoming Wang = |Xiaoming|Wang
      Jackie Chan = |Jackie|Chan`,
    );
    divides(
      'ko',
      `
      Ban Ki-moon = |Ki-moon|Ban
      Kim Young Sam = |Young Sam|Kim`,
    );
    divides(
      'ja',
      `
      Yamada Taro = |Taro|Yamada
      Haruki Murakami = |Haruki|Murakami`,
    );
    divides(
      'vi',
      `
      Nguyễn Văn An = |Văn An|Nguyễn
      Lê Thị Mai = |Thị Mai|Lê`,
    );
    divides(
      'und',
      `
      Kim Jong-un = |Jong-un|Kim?
      Nguyen Van An = |Van An|Nguyen?
      Wei Zhang = |Wei|Zhang
      Kim Beck = |Kim|Beck`,
    );
  });

  it('reads East Asian names in their own scripts', () => {
    divides(
      'und',
      `
      毛泽东 = |泽东|毛
      欧阳修 = |修|欧阳
      김민수 = |민수|김
      山田 太郎 = |太郎|山田
      山田太郎 = |太郎|山田?
      ジョン・スミス = |ジョン|スミス`,
    );
    divides(
      'ja',
      `
      山田太郎 = |太郎|山田
      佐々木希 = |希|佐々木
      森さくら = |さくら|森`,
    );
  });

  it('reads Arabic and Malay names', () => {
    divides(
      'ar',
      `
      Bashar al-Assad = |Bashar|al-Assad
      Abd al-Rahman al-Sufi = |Abd al-Rahman|al-Sufi
      Ahmed Abdul Rahman = |Ahmed|Abdul Rahman
      Abdul Rahman Khan = |Abdul Rahman|Khan
      Mohammed bin Salman Al Saud = |Mohammed bin Salman|Al Saud
      محمد عبد الله = |محمد|عبد الله`,
    );
    divides('ms', 'Siti Aisyah binti Abdul Rahman = |Siti Aisyah|binti Abdul Rahman');
  });

  it('reads Indian names', () =>
    divides(
      'en-IN',
      `
      Shri Narendra Modi = Shri|Narendra|Modi
      Amit Kumar Das = |Amit Kumar|Das
      Harpreet Singh Gill = |Harpreet Singh|Gill
      A. P. J. Abdul Kalam = |A. P. J.|Abdul Kalam
      R. Ashwin = |R.|Ashwin
      Priya d/o Raman = |Priya|d/o Raman`,
    ));

  it('takes an Icelandic patronymic for the family name', () =>
    divides(
      'is',
      `
      Björk Guðmundsdóttir = |Björk|Guðmundsdóttir
      Jón Ólafur Einarsson = |Jón Ólafur|Einarsson`,
    ));

  it('takes a Slavic or Turkic patronymic for a middle name', () => {
    divides(
      'ru',
      `
      Иванов Иван Иванович = |Иван Иванович|Иванов
      Анна Сергеевна Петрова = |Анна Сергеевна|Петрова
      Петрова Анна = |Анна|Петрова
      Иванов И. И. = |И. И.|Иванов`,
    );
    divides(
      'und',
      `
      Putin Vladimir Vladimirovich = |Vladimir Vladimirovich|Putin
      John Paul Markovich = |John Paul|Markovich
      Novak Đoković = |Novak|Đoković`,
    );
    divides(
      'az',
      `
      İlham Heydər oğlu Əliyev = |İlham Heydər oğlu|Əliyev
      Əliyev İlham Heydər oğlu = |İlham Heydər oğlu|Əliyev`,
    );
  });

  it('loses no letter or digit of any text, in any reading', () => {
    const word = fc.constantFrom(
      ...`Ann lee SMITH van der de la y e and & Dr. Prof.Dr. Jr. III PhD J. J.R.Lee , , - "Bob" " ( ) (Bo)
        'Al' née bin oğlu Ivanovich Inc. 毛 泽东 ・ 3rd 42 a@b.org d/o St. Abdul Li Kate?ina the 😀`.split(
        /\s+/,
      ),
    );
    const text = fc.oneof(
      fc.array(word, {maxLength: 7}).map((words) => words.join(' ')),
      fc.array(word, {maxLength: 5}).map((words) => words.join('')),
      fc.string({unit: 'grapheme'}),
    );
    const letters = (all) => (all.normalize('NFD').match(/[\p{L}\p{N}]/gu) ?? []).sort().join('');
    const keepsAll = (input, locale) => {
      const name = parseName(input, {locale});
      for (const reading of [name, ...name.alternatives])
        if (letters(shown(reading)) !== letters(input)) return false;
      return new Set([name, ...name.alternatives].map(shown)).size === name.alternatives.length + 1;
    };
    const locale = fc.constantFrom('und', 'en', 'es', 'hu', 'zh', 'nl', 'ru');
    expect(() =>
      fc.assert(fc.property(text, locale, keepsAll), {seed: 21, numRuns: 3000}),
    ).not.toThrow();
  });

  it('divides a text of thousands of words', () => {
    const {given, family} = parseName(`${'Ann '.repeat(5000)}Lee`);
    expect([given.length + family.length, family.endsWith('Lee')]).toEqual([20002, true]);
  });
});
