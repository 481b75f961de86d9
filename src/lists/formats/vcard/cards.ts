import {fromCharCodes} from '../../encoding/codec.js';
import {ProblemError} from '../../problem.js';
import type {Steps} from '../../steps.js';
import {type Property, propertyAt} from './lines.js';

export interface Card {
  readonly start: number;
  readonly line: number;
  /** Where its last line starts, and where what follows it does. */
  readonly last: number;
  readonly end: number;
  readonly version: string;
  /** Where the properties that we read start, by name. */
  readonly places: Readonly<Record<string, number | undefined>>;
}

/** Those that say whether a card is a person's, as the standard, Apple and Evolution write them. */
export const KINDS = ['KIND', 'X-ADDRESSBOOKSERVER-KIND', 'X-ABSHOWAS', 'X-EVOLUTION-LIST'];
const WANTED = new Set(['FN', 'N', 'EMAIL', 'ORG', 'TEL', 'ADR', ...KINDS]);
const STEP_PROPERTIES = 500;
const STEP_UNITS = 1 << 19;

/** Version 2.1 folds and escapes in its own way. */
export const isOld = ({version}: Pick<Card, 'version'>): boolean => version.startsWith('2');

/** An address with a country says most about a person, and that of the home more than others. */
function rankOf(units: Uint8Array, {valueStart, end, parameters}: Property): number {
  const value = fromCharCodes(units.subarray(valueStart, Math.min(end, valueStart + 1000)));
  const hasCountry = /[^;\s]/.test(value.replace(/\\[^]/g, '_').split(';')[6] ?? '');
  return (
    (hasCountry ? 4 : 0) +
    (parameters.includes('HOME') ? 2 : 0) +
    (parameters.includes('PREF') ? 1 : 0)
  );
}

/** Calls `visit` with each property of the file, in a card or not, and the line that it starts on. */
export function* eachProperty(
  units: Uint8Array,
  visit: (property: Property, line: number) => void,
): Steps<void> {
  for (let at = 0, line = 1, count = 0, limit = STEP_UNITS; at < units.length;) {
    const property = propertyAt(units, at);
    visit(property, line);
    at = property.next;
    line += property.lineCount;
    if (++count % STEP_PROPERTIES > 0 && at < limit) continue;
    limit = at + STEP_UNITS;
    yield at / units.length;
  }
}

/** A card within a card, as 2.1 writes an agent, is part of the outer one and is left alone. */
export function* findCards(
  units: Uint8Array,
  inspect?: (property: Property, line: number) => void,
): Steps<Card[]> {
  const cards: Card[] = [];
  let [start, firstLine, version, depth, previous] = [0, 0, '', 0, ''];
  let places: Record<string, number | undefined> = {};
  const unclosed = (): ProblemError => new ProblemError({code: 'unclosed-card', line: firstLine});
  const word = ({valueStart, end}: Property): string =>
    fromCharCodes(units.subarray(valueStart, Math.min(end, valueStart + 20)))
      .trim()
      .toUpperCase();
  const isBetter = (property: Property, rival: number | undefined): boolean =>
    rival === undefined ||
    (property.name === 'ADR' && rankOf(units, property) > rankOf(units, propertyAt(units, rival)));

  yield* eachProperty(units, (property, line) => {
    const {name} = property;
    // Files that were joined have byte-order marks between their cards.
    if (/^[^A-Z]*BEGIN$/.test(name) && word(property) === 'VCARD') {
      if (depth > 0 && previous !== 'AGENT') throw unclosed();
      if (depth++ === 0) [start, firstLine, version, places] = [property.start, line, '', {}];
    } else if (name === 'END' && depth > 0 && word(property).startsWith('VCARD')) {
      if (--depth === 0)
        cards.push({
          start,
          line: firstLine,
          last: property.start,
          end: property.next,
          version,
          places,
        });
    } else if (depth > 0) {
      inspect?.(property, line);
      if (depth === 1 && name === 'VERSION') version = word(property);
      if (depth === 1 && WANTED.has(name) && isBetter(property, places[name]))
        places[name] = property.start;
    }
    previous = name || previous;
  });
  if (depth > 0) throw unclosed();
  return cards;
}
