import {type NameOptions, type NameRules, createRules} from '../../names/rules.js';
import type {UserRules} from '../../storage/user-rules.js';
import {systemLocale} from '../../system-locale.js';

/** The language of a list that was opened or pasted, which is chosen apart from the user's usual one. */
export interface ListLanguage {
  readonly chosen: string | undefined;
  /** The language that the names showed, if that is the one in use. */
  readonly namesLocale: string | undefined;
  choose(tag: string): void;
}

/** The rules of one window's field: the user's, in the language of the list that it adds names to. */
export class FieldRules {
  private list: ListLanguage | undefined;
  private current: NameRules | undefined;
  private readonly listeners: (() => void)[] = [];

  constructor(private readonly userRules: UserRules) {}

  /** The chosen tag, or '' if none is. */
  get language(): string {
    return this.list?.chosen ?? this.userRules.language;
  }

  get namesLocale(): string | undefined {
    return this.list?.namesLocale;
  }

  get options(): NameOptions {
    const locale = this.language || (this.namesLocale ?? systemLocale());
    return {locale, spellings: this.userRules.spellings};
  }

  get rules(): NameRules {
    return (this.current ??= createRules(this.options));
  }

  chooseLanguage(tag: string): void {
    if (this.list) this.list.choose(tag);
    else this.userRules.chooseLanguage(tag);
  }

  followList(list: ListLanguage | undefined): void {
    const {language, namesLocale} = this;
    this.list = list;
    if (language !== this.language || namesLocale !== this.namesLocale) this.changed();
  }

  subscribe(listener: () => void): void {
    this.listeners.push(listener);
  }

  /** Call this when the user's own rules have changed. */
  changed(): void {
    this.current = undefined;
    for (const listener of this.listeners) listener();
  }
}
