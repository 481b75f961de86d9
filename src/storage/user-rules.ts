import GLib from 'gi://GLib?version=2.0';
import type Gio from 'gi://Gio?version=2.0';
import {type Problem, ProblemError} from '../lists/problem.js';
import {isWellFormed} from '../names/locale.js';
import {type NameOptions, type NameRules, createRules} from '../names/rules.js';
import {AnswerStore} from './memory/answer-store.js';
import {REMEMBER_KEY, storedRemembers} from './settings.js';
import type {SpellingsStore} from './spellings-store.js';
import {systemLocale} from '../system-locale.js';

function storedLanguage(settings: Gio.Settings | null): string {
  const tag = settings?.get_string('language') ?? '';
  return isWellFormed(tag) ? tag : '';
}

/** The rules for the user's language and spellings, as they change here or in another process. */
export class UserRules {
  spellings: readonly string[] = [];
  /** Why the spellings cannot be read, if they cannot. */
  problem: Problem | undefined;
  /** The chosen tag; empty for the system's. */
  language: string;
  /** Whether answers and unsaved work may be kept on the disk. */
  remembers: boolean;
  /** It has subscribers of its own, since an answer does not change the rules. */
  readonly answers: AnswerStore;
  private current: NameRules | undefined;
  private readonly listeners = new Set<() => void>();
  /** This reference also keeps the file monitors from being garbage-collected. */
  readonly stopWatching: () => void;

  constructor(
    readonly store: SpellingsStore,
    readonly settings: Gio.Settings | null,
  ) {
    this.language = storedLanguage(settings);
    this.remembers = storedRemembers(settings);
    this.answers = new AnswerStore(GLib.path_get_dirname(store.path), () => this.remembers);
    this.stopWatching = store.watch(() => this.readSpellings());
    this.readSpellings();
    settings?.connect('changed::language', () => this.useLanguage(storedLanguage(settings)));
    settings?.connect(`changed::${REMEMBER_KEY}`, () =>
      this.useRemembers(storedRemembers(settings)),
    );
  }

  get locale(): string {
    return this.language || systemLocale();
  }

  get options(): NameOptions {
    return {locale: this.locale, spellings: this.spellings};
  }

  get rules(): NameRules {
    return (this.current ??= createRules(this.options));
  }

  /** Returns the function that ends the subscription. */
  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  chooseLanguage(tag: string): void {
    this.useLanguage(tag);
    this.settings?.set_string('language', tag);
  }

  chooseRemembers(isOn: boolean): void {
    this.useRemembers(isOn);
    this.settings?.set_boolean(REMEMBER_KEY, isOn);
  }

  async teach(spelling: string): Promise<void> {
    this.useSpellings(await this.store.add(spelling));
  }

  async forget(spelling: string): Promise<void> {
    this.useSpellings(await this.store.remove(spelling));
  }

  private readSpellings(): void {
    try {
      this.useSpellings(this.store.read());
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      this.useSpellings([], error.problem);
    }
  }

  private useSpellings(spellings: readonly string[], problem?: Problem): void {
    const state = (): string => JSON.stringify([this.spellings, this.problem]);
    const before = state();
    [this.spellings, this.problem] = [spellings, problem];
    if (state() !== before) this.changed();
  }

  private useLanguage(tag: string): void {
    if (tag === this.language) return;
    this.language = tag;
    this.changed();
  }

  private useRemembers(isOn: boolean): void {
    if (isOn === this.remembers) return;
    this.remembers = isOn;
    this.changed();
  }

  private changed(): void {
    this.current = undefined;
    for (const listener of this.listeners) listener();
  }
}
