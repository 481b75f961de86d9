import {type Edit, splice} from '../../edit.js';
import type {Field} from '../../field.js';
import {type Caretted, keyedMask} from '../keyed-mask.js';
import {simplified} from '../locale.js';
import type {Mask} from '../mask.js';
import {Notation} from './notation.js';
import {GROUP_ONLY, MINUS, readNumber} from './read-number.js';

export interface DecimalLimits {
  readonly decimals: number;
  readonly min: number;
  readonly max: number;
}

const PLAIN = /^-?\d*(?:\.\d*)?$/;

const decimalsIn = (plain: string): number => plain.split('.')[1]?.length ?? 0;

/** `-007.` gives `-7`, `.5` gives `0.5`, and a text with no digit gives nothing. */
function tidy(plain: string): string {
  if (!/\d/.test(plain)) return '';
  const number = plain.replace(/^(-?)0*(?=\d)/, '$1').replace(/^(-?)\./, '$10.');
  return number.replace(/\.$/, '').replace(/^-(?=[0.]*$)/, '');
}

export function decimalMask(locale: string | undefined, {decimals, min, max}: DecimalLimits): Mask {
  const notation = new Notation(locale);
  const indexOf = (shown: string, at: number): number => notation.plain(shown.slice(0, at)).length;
  const write = (plain: string, index: number): Caretted => {
    const shown = notation.write(plain);
    return {shown, caret: notation.offsetAfter(shown, index)};
  };
  const valueOf = (shown: string): string => tidy(notation.plain(shown));
  const holds = (text: string): boolean => {
    const plain = notation.plain(text);
    return PLAIN.test(plain) && notation.write(plain) === text;
  };
  const allows = (plain: string): boolean =>
    !(plain.startsWith('-') && min >= 0) && !(plain.includes('.') && decimals === 0);

  /** Puts part of a plain number in at the caret. */
  function insert({shown, caret}: Caretted, text: string): Caretted | null {
    const old = notation.plain(shown);
    // A digit that is typed before the sign is meant for the number.
    const at = Math.max(indexOf(shown, caret), old.startsWith('-') ? 1 : 0);
    const tail = old.slice(at);
    // Zeros after the caret stay, so that `1,005` can become `2,005`.
    let head = (old.slice(0, at) + text).replace(/^(-?)0+(?=\d)/, '$1');
    if (tail === '') head = head.replace(/^(-?)\./, '$10.');
    const plain = head + tail;
    const hasRoom = decimalsIn(plain) <= Math.max(decimals, decimalsIn(old));
    return PLAIN.test(plain) && allows(text) && hasRoom ? write(plain, head.length) : null;
  }

  /** What a key stands for in a plain number; '' for a group separator. */
  function meaningOf(key: string): string | null {
    const simple = simplified(key);
    if (/\d/.test(simple)) return simple;
    if (MINUS.test(simple)) return '-';
    if (key === notation.group || simple === notation.latin.group || GROUP_ONLY.test(key))
      return '';
    return /[.,٫。]/.test(simple) ? '.' : null;
  }

  function type(state: Caretted, key: string): Caretted | null {
    const [plain, at] = [notation.plain(state.shown), indexOf(state.shown, state.caret)];
    if (key === '+' && at === 0 && !plain.startsWith('-')) return state;
    // No group ends after a lone 0, so there a dot and a comma are both the point.
    const meaning = /^-?0?[.,]$/.test(plain.slice(0, at) + key) ? '.' : meaningOf(key);
    if (meaning === '') return /^-?\d+$/.test(plain.slice(0, at)) || !key.trim() ? state : null;
    if (meaning === null) return null;
    const stepsOver = /\D/.test(meaning) && plain[at] === meaning;
    return stepsOver ? write(plain, at + 1) : insert(state, meaning);
  }

  function remove(shown: string, from: number, to: number): Caretted {
    const [start, end] = [indexOf(shown, from), indexOf(shown, to)];
    return write(splice(notation.plain(shown), {start, end, text: ''}), start);
  }

  /** A digit replaces the next digit, unless the point comes first. Other keys replace nothing. */
  function overwritten({shown}: Field, edit: Edit): Edit {
    const plain = notation.plain(shown);
    const at = indexOf(shown, edit.start);
    const replaces = /\d/.test(meaningOf(edit.text) ?? '') && /[\d-]/.test(plain[at] ?? '');
    return {...edit, end: replaces ? notation.offsetAfter(shown, at + 1) : edit.start};
  }

  function read(text: string, most = decimals): string | null {
    if (text.trim() === '') return '';
    const plain = readNumber(text, notation, most);
    return plain !== null && allows(plain) ? notation.write(tidy(plain)) : null;
  }

  return keyedMask({
    kind: 'decimal',
    decimalKey: notation.point,
    holds,
    read,
    // A stored value has a dot in every locale. One with too many decimals is shown with them all.
    load: (value) =>
      PLAIN.test(value) && /\d/.test(value) ? notation.write(tidy(value)) : read(value, Infinity),
    remove,
    type,
    paste: (state, text) => {
      const plain = readNumber(text, notation, decimals);
      return plain === null ? null : insert(state, plain);
    },
    overwritten,
    finish: (shown) => notation.write(valueOf(shown)),
    valueOf,
    isComplete: (shown) => {
      const value = valueOf(shown);
      const isTooExact = decimalsIn(value.replace(/0+$/, '')) > decimals;
      return value !== '' && !isTooExact && Number(value) >= min && Number(value) <= max;
    },
  });
}
