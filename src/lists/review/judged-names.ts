import type {NameJudgement} from '../../names/explain.js';
import {hashText} from '../hash.js';
import {judgeName} from './one-name.js';
import type {Piece} from './pieces.js';
import type {LocaleRules} from './rules-by-locale.js';

interface JudgedName {
  readonly pieces: readonly Piece[];
  readonly locale: LocaleRules;
  readonly judgement: NameJudgement;
}

const MOST_REMEMBERED = 4000;

const isSame = (a: readonly Piece[], b: readonly Piece[]): boolean =>
  a.length === b.length &&
  a.every(({place, text}, i) => place === b[i]!.place && text === b[i]!.text);

/** `judgeName`, with the first results remembered: many lists name a person often. */
export class JudgedNames {
  /** By a hash of the cells. A new string as the key would cost a tenth as much as the rules. */
  private readonly byHash = new Map<number, JudgedName>();

  judge(pieces: readonly Piece[], locale: LocaleRules): NameJudgement {
    const hash = pieces.reduce((all, {place, text}) => hashText(all + place, text), 0);
    const known = this.byHash.get(hash);
    if (known?.locale === locale && isSame(known.pieces, pieces)) return known.judgement;
    const judgement = judgeName(pieces, locale);
    if (!known && this.byHash.size < MOST_REMEMBERED)
      this.byHash.set(hash, {pieces, locale, judgement});
    return judgement;
  }
}
