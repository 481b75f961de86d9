import {type NameOptions, type NameRules, createRules} from '../../names/rules.js';
import {foldCase} from '../../names/text/fold-case.js';

/** The rules for the rows from one place. */
export interface LocaleRules {
  /** Counts the languages of a rulesByLocale, from 0. */
  readonly number: number;
  readonly options: NameOptions;
  readonly rules: NameRules;
  /** The same rules without the user's spellings. */
  readonly bareRules: NameRules;
  /** Whether a word of the text is in a spelling of several words. */
  isInLongerSpelling(text: string): boolean;
}

const wordsOf = (text: string): string[] => foldCase(text).match(/[\p{L}\p{M}]+/gu) ?? [];

/** The rules for each language of a table, all with the user's spellings. */
export class RulesByLocale {
  private readonly made = new Map<string, LocaleRules>();
  private readonly spellings: readonly string[];
  private readonly joinedWords: ReadonlySet<string>;

  /** `locale` is for the rows that do not say where they are from. */
  constructor(
    private readonly locale: string,
    spellings: readonly string[] = [],
  ) {
    this.spellings = Object.freeze([...spellings]);
    this.joinedWords = new Set(
      spellings.filter((spelling) => spelling.includes(' ')).flatMap(wordsOf),
    );
  }

  forLocale(locale: string = this.locale): LocaleRules {
    const {made, spellings, joinedWords} = this;
    if (!made.has(locale))
      made.set(locale, {
        number: made.size,
        options: {locale, spellings},
        rules: createRules({locale, spellings}),
        bareRules: createRules({locale}),
        isInLongerSpelling: (text) =>
          joinedWords.size > 0 && wordsOf(text).some((word) => joinedWords.has(word)),
      });
    return made.get(locale)!;
  }
}
