import {USUAL_CASINGS} from '../../languages/usual.generated.js';
import type {Casing} from '../../text/casing.js';
import {once} from '../../text/once.js';
import {Word, splitWords} from '../../text/words.js';

type Place = 'given' | 'family';

const casingsOf = (list: string): (() => Map<string, Casing>) =>
  once(() => new Map(splitWords(list).map(({key, typed}) => [key, typed])));

/** The words that real names show to have one clearly usual casing in a language: `JoAnn`. */
export class UsualCasings {
  /** All the words, for a filter. */
  readonly text: string;
  private readonly casings: Record<Place, () => Map<string, Casing>>;

  constructor(language: string) {
    const {given = '', family = ''} = USUAL_CASINGS[language] ?? {};
    this.text = `${given} ${family}`;
    this.casings = {given: casingsOf(given), family: casingsOf(family)};
  }

  of(word: Word, given: boolean): Casing | undefined {
    return this.casings[given ? 'given' : 'family']().get(word.key);
  }
}
