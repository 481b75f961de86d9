// A card may have several `FN` and `N`, in other languages say. Each pair of them is a row.
import {foldCase} from '../../../names/text/fold-case.js';
import type {Steps} from '../../steps.js';
import {type Card, isOld} from './cards.js';
import {parameterOf, propertyAt} from './lines.js';
import type {Source} from './source.js';

export interface Row {
  readonly card: Card;
  /** Where its `FN` and its `N` start. */
  readonly FN?: number;
  readonly N?: number;
}

const STEP_CARDS = 1000;
/** Pairing compares each with each, so any more of them stay single. */
const MAX_PAIRED = 30;

/** Where a row's property of some name starts. */
export const placeOf = (row: Row, name: string): number | undefined =>
  name === 'FN' || name === 'N' ? row[name] : row.card.places[name];

/** A property's value with its escapes, or '' if the row has none. */
export function valueOf(source: Source, row: Row, name: string): string {
  const place = placeOf(row, name);
  return place === undefined ? '' : source.value(propertyAt(source.units, place), isOld(row.card));
}

/** From 1, for the most preferred, to 100. */
const preferenceAt = ({units}: Source, place: number): number =>
  Number(parameterOf(propertyAt(units, place), 'PREF')) || 100;

/** Words in common count most, then the same language, then the `FN` that the card prefers. */
function pairsByLikeness(source: Source, card: Card): Required<Row>[] {
  const [fulls, structured] = (['FN', 'N'] as const).map((name) =>
    card.names[name].slice(0, MAX_PAIRED).map((place) => {
      const property = propertyAt(source.units, place);
      const words = foldCase(source.value(property, isOld(card))).match(/[\p{L}\p{M}]+/gu);
      const preference = preferenceAt(source, place);
      const language = parameterOf(property, 'LANGUAGE');
      return {place, words: new Set<string>(words), language, preference};
    }),
  );
  return fulls!
    .flatMap((full) =>
      structured!.map(({place, words, language}) => {
        const shared = [...words].filter((word) => full.words.has(word)).length;
        const likeness = 4 * shared + (language === full.language ? 2 : 0) - full.preference / 100;
        return {card, FN: full.place, N: place, likeness};
      }),
    )
    .sort((a, b) => b.likeness - a.likeness);
}

/** At least one. Those with an `N` come first, and then the others as the card prefers them. */
function rowsOfCard(source: Source, card: Card): Row[] {
  const {FN, N} = card.names;
  if (FN.length <= 1 && N.length <= 1) return [{card, FN: FN[0], N: N[0]}];
  const partners = new Map<number, number>();
  for (const pair of pairsByLikeness(source, card))
    if (!partners.has(pair.FN) && !partners.has(pair.N))
      partners.set(pair.FN, pair.N).set(pair.N, pair.FN);
  return [
    ...N.map((place) => ({card, FN: partners.get(place), N: place})),
    ...FN.filter((place) => !partners.has(place))
      .map((place) => ({place, preference: preferenceAt(source, place)}))
      .sort((a, b) => a.preference - b.preference)
      .map(({place}) => ({card, FN: place})),
  ];
}

export function* findRows(source: Source, cards: readonly Card[]): Steps<Row[]> {
  const rows: Row[] = [];
  for (const [i, card] of cards.entries()) {
    for (const row of rowsOfCard(source, card)) rows.push(row);
    if (i % STEP_CARDS === 0) yield i / cards.length;
  }
  return rows;
}
