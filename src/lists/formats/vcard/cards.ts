import {fromCharCodes} from '../../encoding/codec.js';
import {ProblemError} from '../../problem.js';
import type {Steps} from '../../steps.js';
import {type Property, parameterOf, propertyAt, refuseLongValue} from './lines.js';

export interface Card {
  /** Where it starts. That of an agent starts with its `AGENT` line. */
  readonly start: number;
  readonly line: number;
  /** Where its last line starts, and where what follows it does. */
  last: number;
  end: number;
  version: string;
  /** Where each `FN` starts, and each `N`, but for pronunciations. */
  readonly names: Readonly<Record<'FN' | 'N', number[]>>;
  /** Where the other properties that we read start, by name. */
  readonly places: Record<string, number | undefined>;
}

/** Those that say whether a card is a person's, as the standard, Apple and Evolution write them. */
export const KINDS = ['KIND', 'X-ADDRESSBOOKSERVER-KIND', 'X-ABSHOWAS', 'X-EVOLUTION-LIST'];
/** Marks a card of version 2.1 that holds the cards of a group's members. */
export const DISTRIBUTION_LIST = 'X-DL';
const WANTED = new Set(['EMAIL', 'ORG', 'TEL', 'ADR', 'BDAY', DISTRIBUTION_LIST, ...KINDS]);
const STEP_PROPERTIES = 500;
const STEP_UNITS = 1 << 19;

/** Version 2.1 folds, escapes and nests in its own way. */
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
function* eachProperty(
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

/** The start of a value, trimmed and in capitals. */
const wordOf = (units: Uint8Array, {valueStart, end}: Property): string =>
  fromCharCodes(units.subarray(valueStart, Math.min(end, valueStart + 40)))
    .trim()
    .toUpperCase();

function beginsCard(units: Uint8Array, property: Property): boolean {
  if (property.name === 'AGENT') return wordOf(units, property) === 'BEGIN:VCARD';
  // Files that were joined have byte-order marks between their cards.
  return /^[^A-Z#]*BEGIN$/.test(property.name) && wordOf(units, property) === 'VCARD';
}

/** Notes where a property is, if it is one that we read. */
function addProperty(card: Card, units: Uint8Array, property: Property): void {
  const {name, start} = property;
  if (name === 'VERSION') card.version = wordOf(units, property);
  const isName = name === 'FN' || name === 'N';
  if (!(isName || WANTED.has(name)) || parameterOf(property, 'PHONETIC') !== undefined) return;
  if (isName) {
    refuseLongValue(property, card.line);
    card.names[name].push(start);
    return;
  }
  const rival = card.places[name];
  const isBetter =
    rival === undefined ||
    (name === 'ADR' && rankOf(units, property) > rankOf(units, propertyAt(units, rival)));
  if (isBetter) card.places[name] = start;
}

/** The cards in the order in which they start, so that one within another comes after it. */
export function* findCards(
  units: Uint8Array,
  inspect?: (property: Property, line: number) => void,
): Steps<Card[]> {
  const cards: Card[] = [];
  const open: Card[] = [];
  let previous: Property | undefined;
  const unclosed = (): ProblemError =>
    new ProblemError({code: 'unclosed-card', line: open[0]!.line});

  yield* eachProperty(units, (property, line) => {
    const outer = open[open.length - 1];
    if (beginsCard(units, property)) {
      const agent = [property, previous].find(
        (one) => one?.name === 'AGENT' && (one === property || wordOf(units, one) === ''),
      );
      if (outer && !agent && !isOld(outer)) throw unclosed();
      const {start} = agent ?? property;
      const version = outer?.version ?? '';
      const card = {start, line, last: 0, end: 0, version, names: {FN: [], N: []}, places: {}};
      cards.push(card);
      open.push(card);
    } else if (outer && property.name === 'END' && wordOf(units, property).startsWith('VCARD')) {
      outer.last = property.start;
      outer.end = property.next;
      open.pop();
    } else if (outer) {
      inspect?.(property, line);
      addProperty(outer, units, property);
    }
    if (property.name) previous = property;
  });
  if (open.length > 0) throw unclosed();
  return cards;
}
