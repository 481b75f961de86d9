import {type NameOptions, type NameRules, createRules} from '../../names/rules.js';

/** The rules for each language of a table, all with the user's spellings. */
export class Rulebook {
  private readonly made = new Map<string, NameRules>();
  private readonly spellings: readonly string[];

  /** `locale` is for the rows that do not say where they are from. */
  constructor(
    readonly locale: string,
    spellings: readonly string[] = [],
  ) {
    this.spellings = Object.freeze([...spellings]);
  }

  optionsFor(locale: string = this.locale): NameOptions {
    return {locale, spellings: this.spellings};
  }

  rulesFor(locale: string = this.locale): NameRules {
    if (!this.made.has(locale)) this.made.set(locale, createRules(this.optionsFor(locale)));
    return this.made.get(locale)!;
  }
}
