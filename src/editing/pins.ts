import {type Edit, splice} from './edit.js';
import type {Draft, Pin, Pins} from './field.js';
import {link} from './links.js';

/** The steps of formatting a name, apart, so that pinned characters can be spared each. */
export interface Speller {
  /** Drops what no name holds, but for the offsets that are spared. */
  accept(typed: string, isSpared?: (offset: number) => boolean): string;
  /** Changes only case, one UTF-16 unit for one, and takes the last word as unfinished. */
  live(text: string): string;
  finish(text: string): string;
}

const WORDS = /[\p{L}\p{M}]+/gu;

// A word's letters that lie right before and right after `lastIndex`.
const [LETTERS_BEFORE, LETTERS_AFTER] = [/(?<=([\p{L}\p{M}]*))/uy, /([\p{L}\p{M}]*)/uy];

function count(letters: RegExp, text: string, offset: number): number {
  letters.lastIndex = offset;
  return letters.exec(text)?.[1]?.length ?? 0;
}

export const startsWord = (text: string, offset: number): boolean =>
  !/[\p{L}\p{M}]$/u.test(text.slice(Math.max(0, offset - 2), offset));

const withLastWordEnded = (text: string, speller: Speller): string =>
  speller.live(`${text} `).slice(0, -1);

function recase(text: string, {stage}: Draft, speller: Speller): string {
  if (stage === 'finished') return speller.finish(text);
  return stage === 'revised' ? withLastWordEnded(text, speller) : speller.live(text);
}

function restorePinned(typed: string, pins: Pins, cased: string): string {
  const links = link(typed, cased);
  let [shown, copied] = ['', 0];
  links.typed.forEach((start, i) => {
    const [character, at] = [typed.slice(start, links.typedEnd[i]), links.shown[i]!];
    if (pins[start]?.initial !== startsWord(cased, at) || character.trim() === '') return;
    shown += cased.slice(copied, at) + character;
    copied = links.shownEnd[i]!;
  });
  return shown + cased.slice(copied);
}

/** The name to show: by the rules, but for what is pinned. */
export function spell(draft: Draft, speller: Speller): string {
  const {typed, pins, stage} = draft;
  if (stage === 'loaded') return typed;
  if (!pins) return recase(speller.accept(typed), draft, speller);
  const asFirstTyped = typed.replace(/\p{L}/gu, (letter, at: number) => pins[at]?.was ?? letter);
  const accepted = speller.accept(asFirstTyped, (at) => pins[at] !== undefined);
  const shown = restorePinned(typed, pins, recase(accepted, draft, speller));
  return stage === 'finished' ? shown.normalize() : shown;
}

/** Pins all of a stored name. */
export function pinLoaded(typed: string, speller: Speller): Draft {
  const byRules = withLastWordEnded(typed, speller);
  const pins = new Array<Pin>(typed.length).fill({kind: 'usual', initial: false});
  for (const {0: word, index} of typed.matchAll(WORDS)) {
    const kind = byRules.startsWith(word, index) ? 'usual' : 'unusual';
    pins.fill({kind, initial: false}, index, index + word.length);
    pins[index] = {kind, initial: true};
  }
  return {typed, pins, stage: 'loaded'};
}

/** The pins after an edit of the typed text, with none on the new text. */
export function splicePins({typed, pins}: Draft, {start, end, text}: Edit): (Pin | undefined)[] {
  const all = pins ?? new Array<undefined>(typed.length);
  return all.slice(0, start).concat(new Array<undefined>(text.length), all.slice(end));
}

/**
 * A loaded word that an edit touches goes back to the rules, if they wrote it so anyway. One that
 * they would have changed stays as it is, and so do the letters that are added to it.
 */
function editPins(draft: Draft, edit: Edit, typed: string): Pins | undefined {
  const pins = splicePins(draft, edit);
  const [start, end] = [edit.start, edit.start + edit.text.length];
  const touchesLeft = [draft.typed, typed].some((text) => count(LETTERS_AFTER, text, start) > 0);
  const touchesRight = !startsWord(draft.typed, edit.end) || !startsWord(typed, end);
  const from = start - (touchesLeft ? count(LETTERS_BEFORE, typed, start) : 0);
  const to = end + (touchesRight ? count(LETTERS_AFTER, typed, end) : 0);
  for (let at = from; at < to; at++) if (pins[at]?.kind === 'usual') pins[at] = undefined;
  if (pins[start - 1]?.kind === 'unusual')
    pins.fill({kind: 'unusual', initial: false}, start, start + count(LETTERS_AFTER, edit.text, 0));
  return pins.some(Boolean) ? pins : undefined;
}

/** The draft after an edit of its typed text. */
export function editDraft(draft: Draft, edit: Edit): Draft {
  const typed = splice(draft.typed, edit);
  const sparesLastWord = draft.stage !== undefined && /\s\S/.test(draft.typed.slice(edit.end));
  return {
    typed,
    pins: draft.pins && editPins(draft, edit, typed),
    stage: sparesLastWord ? 'revised' : undefined,
  };
}
