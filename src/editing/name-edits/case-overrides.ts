import {type Edit, splice} from '../edit.js';
import type {TypedText, CaseOverride, CaseOverrides} from '../field.js';
import {type Unrelated, isLeftOut, withoutLeftOut} from './left-out.js';
import {link} from '../links.js';

/** The steps of formatting a name, separately, so that each can skip the overridden characters. */
export interface Speller {
  /** Drops what no name holds, but for the offsets that are spared. */
  accept(typed: string, isSpared?: (offset: number) => boolean): string;
  /** Changes only case, one UTF-16 unit for one, and takes the last word as unfinished. */
  live(text: string): string;
  finish(text: string): string;
  /** What a pasted text brings beside the name. */
  findUnrelated(text: string): Unrelated[];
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

function recase(text: string, {stage}: TypedText, speller: Speller): string {
  if (stage === 'finished') return speller.finish(text);
  return stage === 'revised' ? withLastWordEnded(text, speller) : speller.live(text);
}

function restoreOverridden(typed: string, caseOverrides: CaseOverrides, cased: string): string {
  const links = link(typed, cased);
  let [shown, copied] = ['', 0];
  links.typed.forEach((start, i) => {
    const [character, at] = [typed.slice(start, links.typedEnd[i]), links.shown[i]!];
    if (caseOverrides[start]?.initial !== startsWord(cased, at) || character.trim() === '') return;
    shown += cased.slice(copied, at) + character;
    copied = links.shownEnd[i]!;
  });
  return shown + cased.slice(copied);
}

/** The name to show: by the rules, except for the characters that have an override. */
export function spell(input: TypedText, speller: Speller): string {
  const {caseOverrides, stage} = input;
  if (stage === 'loaded') return input.typed;
  const typed = withoutLeftOut(input);
  if (!caseOverrides) return recase(speller.accept(typed), input, speller);
  const asFirstTyped = typed.replace(
    /\p{L}/gu,
    (letter, at: number) => caseOverrides[at]?.was ?? letter,
  );
  const isKept = (at: number): boolean => !!caseOverrides[at] && !isLeftOut(caseOverrides[at]);
  const accepted = speller.accept(asFirstTyped, isKept);
  const shown = restoreOverridden(typed, caseOverrides, recase(accepted, input, speller));
  return stage === 'finished' ? shown.normalize() : shown;
}

/** Gives every character of a stored name an override, so that it is shown as it is. */
export function keepLoadedCase(typed: string, speller: Speller): TypedText {
  const byRules = withLastWordEnded(typed, speller);
  const caseOverrides = new Array<CaseOverride>(typed.length).fill({kind: 'usual', initial: false});
  for (const {0: word, index} of typed.matchAll(WORDS)) {
    const kind = byRules.startsWith(word, index) ? 'usual' : 'unusual';
    caseOverrides.fill({kind, initial: false}, index, index + word.length);
    caseOverrides[index] = {kind, initial: true};
  }
  return {typed, caseOverrides, stage: 'loaded'};
}

/** The overrides after an edit of the typed text, with none on the new text. */
export function spliceOverrides(
  {typed, caseOverrides}: TypedText,
  {start, end, text}: Edit,
): (CaseOverride | undefined)[] {
  const all = caseOverrides ?? new Array<undefined>(typed.length);
  return all.slice(0, start).concat(new Array<undefined>(text.length), all.slice(end));
}

/**
 * A loaded word that an edit touches goes back to the rules, if they wrote it so anyway. One that
 * they would have changed stays as it is, and so do the letters that are added to it.
 */
function editOverrides(input: TypedText, edit: Edit, typed: string): CaseOverrides | undefined {
  const caseOverrides = spliceOverrides(input, edit);
  const [start, end] = [edit.start, edit.start + edit.text.length];
  const touchesLeft = [input.typed, typed].some((text) => count(LETTERS_AFTER, text, start) > 0);
  const touchesRight = !startsWord(input.typed, edit.end) || !startsWord(typed, end);
  const from = start - (touchesLeft ? count(LETTERS_BEFORE, typed, start) : 0);
  const to = end + (touchesRight ? count(LETTERS_AFTER, typed, end) : 0);
  for (let at = from; at < to; at++)
    if (caseOverrides[at]?.kind === 'usual') caseOverrides[at] = undefined;
  if (caseOverrides[start - 1]?.kind === 'unusual')
    caseOverrides.fill(
      {kind: 'unusual', initial: false},
      start,
      start + count(LETTERS_AFTER, edit.text, 0),
    );
  return caseOverrides.some(Boolean) ? caseOverrides : undefined;
}

/** The typed text, with its overrides and its stage, after an edit. */
export function editTyped(input: TypedText, edit: Edit): TypedText {
  const typed = splice(input.typed, edit);
  const sparesLastWord = input.stage !== undefined && /\s\S/.test(input.typed.slice(edit.end));
  return {
    typed,
    caseOverrides: input.caseOverrides && editOverrides(input, edit, typed),
    stage: sparesLastWord ? 'revised' : undefined,
  };
}
