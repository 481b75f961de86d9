import {
  type NameOptions,
  type NameRules,
  createRules,
  withoutShortCuts,
} from '../../names/rules.js';
import {type KnownAnswers, NO_ANSWERS} from './answers.js';

/** The rules for the rows from one place. */
export interface LocaleRules {
  readonly options: NameOptions;
  readonly rules: NameRules;
  /** The same rules without the user's spellings. */
  readonly bareRules: NameRules;
  /** Every word of the user's spellings. */
  readonly spelledWords: ReadonlySet<string>;
}

export interface ListOptions {
  /** Whether the user chose the locale. If not, a list whose names have a language gets that one. */
  readonly isChosen?: boolean;
  readonly answers?: KnownAnswers;
  /** For the specs, which check that the short cuts change no result. */
  readonly withoutShortCuts?: boolean;
}

/** The rules for each language of a table, all with the user's spellings and answers. */
export class RulesByLocale {
  readonly isChosen: boolean;
  readonly answers: KnownAnswers;
  private readonly made = new Map<string, LocaleRules>();
  private readonly spelledWords: ReadonlySet<string>;
  private readonly spellings: readonly string[];

  /** `locale` is for the rows that do not say where they are from. */
  constructor(
    readonly locale: string,
    spellings: readonly string[] = [],
    private readonly listOptions: ListOptions = {},
  ) {
    this.spellings = Object.freeze([...spellings]);
    this.spelledWords = new Set(spellings.flatMap((spelling) => spelling.split(' ')));
    this.isChosen = listOptions.isChosen ?? false;
    this.answers = listOptions.answers ?? NO_ANSWERS;
  }

  forLocale(locale: string = this.locale): LocaleRules {
    let made = this.made.get(locale);
    if (!made) {
      const options = {locale, spellings: this.spellings};
      made = {
        options,
        rules: this.create(options),
        bareRules: this.create({locale}),
        spelledWords: this.spelledWords,
      };
      this.made.set(locale, made);
    }
    return made;
  }

  private create(options: NameOptions): NameRules {
    const rules = createRules(options);
    return this.listOptions.withoutShortCuts ? withoutShortCuts(rules) : rules;
  }
}
