/**
 * What one language does differently from `languages/general.ts`. Every list is one string with
 * commas between its entries, and each entry is cased as it should come out.
 */
export interface Language {
  /** An ISO 639 code, with a region if the table is for one region only. */
  readonly code: string;
  /**
   * Particles as they stand between a given and a family name: `van der`, `de La`, `d'`, `al-`,
   * and `de' …` where a space follows the apostrophe.
   * The longest match wins, and an entry replaces the general one with the same letters.
   */
  readonly particles?: string;
  /** Particles that are written otherwise before a word that matches, in lower case, `before`. */
  readonly exceptions?: readonly {readonly particles: string; readonly before: RegExp}[];
  /** Particles that join two family names, and so come after two words at the earliest. */
  readonly conjunctions?: string;
  /** Lower-case words that follow a whole name: `fils`, `oğlu`. */
  readonly epithets?: string;
  /** Words in lower case after a hyphen. */
  readonly hyphenSuffixes?: string;
  /** Beginnings of given names that have a capital after their apostrophe: `Ja'Marr`. */
  readonly givenNamePrefixes?: string;
  /** Words usually written with an inner capital: `DiCaprio`. */
  readonly innerCapitals?: string;

  // What stands around a name. These lists serve every language, the chosen one's first. A `?`
  // marks an entry that is also a name or initials, and so needs more to show that it is meant.

  /** Forms of address, academic titles and military ranks, which come before a name. */
  readonly titles?: string;
  /** Words that only follow another title: the `med.` of `Dr. med.` */
  readonly qualifiers?: string;
  /** Degrees, licences, honours and notes such as `et al.`, which follow a name. */
  readonly credentials?: string;
  /** Words between two names: `and`, `aka`, `geb.` */
  readonly joiners?: string;
  /** Ranks of nobility that are in lower case between a name and a particle. */
  readonly ranks?: string;
  /** Everyday words beside a name, which stay in lower case if typed so: `Jane Doe and family`. */
  readonly remarks?: string;
  /** What follows the name of a firm. */
  readonly legalForms?: string;
  /** Words that make a text an organisation, wherever they stand. */
  readonly institutions?: string;
  /** The same, for words that also end compounds: `verein`. */
  readonly institutionEndings?: string;
  /** Words in lower case after an institution's word, in this language only: `Institute on Aging`. */
  readonly linkingWords?: string;

  /** Its titles always have a capital, so one in lower case is a slip. */
  readonly capitalTitles?: true;
  /** Names come from everywhere, so the way to write a particle is always a guess. */
  readonly mixedOrigins?: true;
  /** The general particles are ordinary syllables in this language. */
  readonly noForeignParticles?: true;
  /** I pairs with ı, and İ with i. */
  readonly dottedI?: true;
  /** IJ is one letter. */
  readonly ijDigraph?: true;
  /** The second syllable of a hyphenated given name is in lower case: `Ki-moon`. */
  readonly hyphenatedSyllables?: true;
  /** A hyphen between two like vowels is only spelling: `Halla-aho`. */
  readonly vowelHyphen?: true;
  /** An apostrophe is part of a letter, and no capital follows it: `O'tkir`. */
  readonly apostropheInLetters?: true;
}

export function entriesOf(list = ''): string[] {
  return list
    .split(',')
    .map((entry) => entry.trim())
    .filter(Boolean);
}

export const setOf = (list: string): ReadonlySet<string> => new Set(entriesOf(list));

/** A test for words that match, from end to end, any of the listed patterns. */
export const anyOf = (list: string): RegExp => new RegExp(`^(?:${entriesOf(list).join('|')})$`);
