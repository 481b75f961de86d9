import type {Edit} from '../../edit.js';
import type {Field} from '../../field.js';
import {withAsciiDigits} from '../digits.js';
import {type Caretted, atEnd, keyedMask} from '../keyed-mask.js';
import {simplified} from '../locale.js';
import type {Mask} from '../mask.js';
import {calendarGroups} from './calendar-groups.js';
import {type Clock, DayPeriods, type Period} from './day-periods.js';
import {GroupEdits} from './group-edits.js';

/** A word, the hour, perhaps the minutes with no seconds but `:00`, and a word. */
const WRITTEN = /^(\D*)(\d\d??)(?:(?: ?[:.h] ?)?(\d\d)(?::00(?:\.0+)?)?)?(\D*)$/;
const O_CLOCK = /^(?:h|Uhr|uur|kl\.?|ч\.?|น\.?)$/i;

const twoDigits = (number: number): string => String(number).padStart(2, '0');

/** The hour on the 24-hour clock. Without AM or PM that is the hour as it is written. */
function hourOfDay(hour: number, period: Period | undefined): number | undefined {
  if (hour > (period === 0 ? 12 : 23)) return undefined;
  return period === undefined ? hour : (hour % 12) + 12 * period;
}

export function timeMask(locale: string | undefined): Mask {
  const periods = new DayPeriods(locale);
  const {groups, writeDigits} = calendarGroups(locale, periods.clockParts, {hour: 2, minute: 2});
  const edits = new GroupEdits(groups);
  const textsOf = (digits: string): string[] => groups.textsOf(digits)!.map(withAsciiDigits);
  const within = ({digits, offset}: Clock, at: number): number =>
    Math.max(0, Math.min(at - offset, digits.length));

  /** A time that exists, as the locale writes it. */
  function write(hourText: string, minute: string, period: Period | undefined): string | null {
    const hour = hourOfDay(Number(hourText), period);
    if (hour === undefined || Number(minute) > 59) return null;
    const shownHour = periods.isShown ? hour % 12 || periods.firstHour : hour;
    const texts = [twoDigits(shownHour), twoDigits(Number(minute))].map(writeDigits);
    return periods.join(groups.write(texts), hour < 12 ? 0 : 1);
  }

  /** Null unless there is an hour, and minutes or a period. `930` was laid out as `93:0`. */
  function finished(digits: string, period: Period | undefined): string | null {
    const [hour, minute = ''] = textsOf(digits);
    if (!hour || (minute === '' && period === undefined)) return null;
    const isTooLate = Number(hour) > (period === undefined ? 23 : 12);
    if (isTooLate && minute.length === 1) return write(hour[0]!, hour[1] + minute, period);
    return write(hour, minute, period);
  }

  /** Makes an edit of the hours and minutes, and leaves the period as it is. */
  function inDigits(state: Caretted, act: (digits: Caretted) => Caretted | null): Caretted | null {
    const clock = periods.split(state.shown);
    const before = {shown: clock.digits, caret: within(clock, state.caret)};
    const after = act(before);
    if (after === before) return state;
    return (
      after && {shown: periods.join(after.shown, clock.period), caret: after.caret + clock.offset}
    );
  }

  function type(state: Caretted, key: string): Caretted | null {
    const typed = inDigits(state, (digits) => edits.type(digits, key));
    if (typed) return typed;
    const {digits, period} = periods.split(state.shown);
    const isSpeltOut = period !== undefined && state.caret === state.shown.length;
    const chosen = isSpeltOut && periods.continues(key, period) ? undefined : periods.ofKey(key);
    if (chosen === undefined) return periods.continues(key, period) ? state : null;
    const shown = finished(digits, chosen) ?? (periods.isShown && periods.join(digits, chosen));
    if (!shown) return null;
    return digits === '' ? {shown, caret: periods.split(shown).offset} : atEnd(shown);
  }

  /** The word for the period goes as a whole. */
  function remove(shown: string, start: number, end: number): Caretted {
    const clock = periods.split(shown);
    const [from, to] = clock.period === undefined ? [0, 0] : periods.rangeIn(shown, clock.period);
    const period = start < to && end > from ? undefined : clock.period;
    const rest = edits.remove(clock.digits, within(clock, start), within(clock, end));
    const next = periods.join(rest.shown, period);
    return {shown: next, caret: rest.caret + periods.split(next).offset};
  }

  function overwritten({shown}: Field, edit: Edit): Edit {
    const clock = periods.split(shown);
    const inner = {...edit, start: within(clock, edit.start)};
    const {start, end} = edits.overwritten({shown: clock.digits}, inner);
    if (start === end) return {...edit, end: edit.start};
    return {...edit, start: start + clock.offset, end: end + clock.offset};
  }

  function readWhole(text: string): string | null {
    const [, before = '', hour, minute, after = ''] = WRITTEN.exec(simplified(text)) ?? [];
    const word = (before + after).trim().replace(O_CLOCK, '');
    const period = periods.ofWord(word);
    if (!hour || (period === undefined && (word !== '' || !minute))) return null;
    return write(hour, minute ?? '', period);
  }

  function valueOf(shown: string): string {
    const {digits, period} = periods.split(shown);
    const [hourText, minute = ''] = textsOf(digits);
    const hour = hourText ? hourOfDay(Number(hourText), period) : undefined;
    return hour !== undefined && /^[0-5]\d$/.test(minute) ? `${twoDigits(hour)}:${minute}` : '';
  }

  const holds = (text: string): boolean => groups.textsOf(periods.split(text).digits) !== null;
  return keyedMask({
    kind: 'time',
    holds,
    read: (text) => readWhole(text) ?? (holds(text) ? text : edits.read(simplified(text))),
    load: readWhole,
    remove,
    type,
    paste: (state, text) => {
      const period = periods.ofWord(text);
      if (period !== undefined) return type(state, 'ap'[period]!);
      return inDigits(state, (digits) => edits.paste(digits, text));
    },
    overwritten,
    finish: (shown) => {
      const {digits, period} = periods.split(shown);
      return finished(digits, period) ?? shown;
    },
    valueOf,
    isComplete: (shown) => valueOf(shown) !== '',
  });
}
