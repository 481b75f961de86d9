import {withAsciiDigits} from '../digits.js';
import {keyedMask} from '../keyed-mask.js';
import {simplified} from '../locale.js';
import type {Mask} from '../mask.js';
import {calendarGroups, partsAt} from './calendar-groups.js';
import {groupRules} from './group-edits.js';

const ISO_ORDER = ['year', 'month', 'day'] as const;

/** A year at the front is followed by its month in every locale. A time of day may follow. */
const YEAR_FIRST =
  /^(\d{4}) ?[-/.年년] ?(\d\d?) ?[-/.月월] ?(\d\d?)[.日일]?(?:[T ]\d\d:\d\d[\d:.]*(?:Z| ?[+-][\d:]+)?)?$/;
const ISO_BASIC = /^(\d{4})(\d\d)(\d\d)$/;

/** Whether it is a day that exists, written as `2024-02-01`. */
export function isIsoDate(text: string): boolean {
  const time = /^[1-9]\d{3}-\d\d-\d\d$/.test(text) ? Date.parse(text) : NaN;
  return !Number.isNaN(time) && new Date(time).toISOString().startsWith(text);
}

/** `min` and `max` are ISO dates. */
export function dateMask(locale: string | undefined, min: string, max: string): Mask {
  const parts = partsAt(locale, {year: 'numeric', month: '2-digit', day: '2-digit'});
  const {groups, order, writeDigits} = calendarGroups(locale, parts, {year: 4, month: 2, day: 2});
  const rules = groupRules(groups);
  const finish = (shown: string): string => groups.write(groups.padded(groups.textsOf(shown)!));

  function valueOf(shown: string): string {
    const texts = groups.textsOf(finish(shown))!;
    const iso = withAsciiDigits(ISO_ORDER.map((part) => texts[order.indexOf(part)]).join('-'));
    return isIsoDate(iso) ? iso : '';
  }

  function reordered(found: RegExpExecArray | null): string | null {
    if (!found) return null;
    const numbers = order.map((part) => found[ISO_ORDER.findIndex((one) => one === part) + 1]!);
    return finish(groups.write(numbers.map(writeDigits)));
  }

  function read(text: string): string | null {
    const simple = simplified(text);
    const inOrder = reordered(YEAR_FIRST.exec(simple)) ?? rules.read(simple);
    if (inOrder && valueOf(inOrder)) return finish(inOrder);
    const basic = reordered(ISO_BASIC.exec(simple));
    return basic && valueOf(basic) ? basic : inOrder;
  }

  return keyedMask({
    ...rules,
    kind: 'date',
    read,
    // What is not known for a date is not laid out as one, and a time of day is not dropped.
    load: (value) => {
      const shown = value.includes(':') ? null : read(value);
      return shown && (valueOf(shown) || YEAR_FIRST.test(value)) ? shown : null;
    },
    finish,
    valueOf,
    isComplete: (shown) => valueOf(shown) >= min && valueOf(shown) <= max,
  });
}
