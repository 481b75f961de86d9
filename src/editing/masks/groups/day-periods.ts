import {partsAt} from './calendar-groups.js';

/** 0 before noon, and 1 from noon on. */
export type Period = 0 | 1;

export interface Clock {
  /** The hours and minutes, and their offset in the shown text. */
  readonly digits: string;
  readonly offset: number;
  readonly period?: Period;
}

const OPTIONS = {hour: '2-digit', minute: '2-digit'} as const;
const LATIN = ['am', 'pm'] as const;
const PERIODS = [0, 1] as const;

const lettersOf = (text: string): string => text.toLowerCase().replace(/[\s.]/g, '');

/** A locale's words for AM and PM, and where they stand. Its clock may show none. */
export class DayPeriods {
  /** The parts of a time, less the word and the space beside it. */
  readonly clockParts: readonly Intl.DateTimeFormatPart[];
  readonly isShown: boolean;
  /** How the hour after midnight and after noon is written: 12, or in Japan 0. */
  readonly firstHour: number;
  private readonly words: readonly string[];
  private readonly isFirst: boolean;
  private readonly gap: string;

  constructor(locale: string | undefined) {
    const parts = partsAt(locale, OPTIONS);
    const at = parts.findIndex(({type}) => type === 'dayPeriod');
    this.isShown = at >= 0;
    this.isFirst = at < parts.findIndex(({type}) => type === 'hour');
    const beside = this.isShown ? parts[at + (this.isFirst ? 1 : -1)] : undefined;
    const gap = beside?.type === 'literal' ? beside : undefined;
    this.gap = gap?.value ?? '';
    this.clockParts = parts.filter((part, i) => i !== at && part !== gap);
    const options = {...OPTIONS, hourCycle: 'h12'} as const;
    this.words = [9, 15].map(
      (hour) => partsAt(locale, options, hour).find(({type}) => type === 'dayPeriod')!.value,
    );
    const resolved = new Intl.DateTimeFormat(locale, OPTIONS).resolvedOptions();
    this.firstHour = (resolved as {hourCycle?: string}).hourCycle === 'h11' ? 0 : 12;
  }

  split(shown: string): Clock {
    for (const period of this.isShown ? PERIODS : []) {
      const label = this.join('', period);
      if (this.isFirst && shown.startsWith(label))
        return {digits: shown.slice(label.length), offset: label.length, period};
      if (!this.isFirst && shown.endsWith(label))
        return {digits: shown.slice(0, -label.length), offset: 0, period};
    }
    return {digits: shown, offset: 0};
  }

  join(digits: string, period: Period | undefined): string {
    if (period === undefined || !this.isShown) return digits;
    const word = this.words[period]!;
    return this.isFirst ? word + this.gap + digits : digits + this.gap + word;
  }

  /** The range of the word in a shown text that has one. */
  rangeIn(shown: string, period: Period): [number, number] {
    const {length} = this.words[period]!;
    return this.isFirst ? [0, length] : [shown.length - length, shown.length];
  }

  /** The period that a whole word names, such as `p.m.`, `p` or `下午`. */
  ofWord(word: string): Period | undefined {
    const letters = lettersOf(word);
    return (
      PERIODS.find((one) => letters === lettersOf(this.words[one]!)) ??
      PERIODS.find((one) => letters !== '' && LATIN[one].startsWith(letters))
    );
  }

  /** The period that a key chooses: `a`, `p`, or the first letter in which the two words differ. */
  ofKey(key: string): Period | undefined {
    const [am, pm] = this.words.map(lettersOf) as [string, string];
    const at = [...am].findIndex((letter, i) => letter !== pm[i]);
    const keys = this.isShown ? [am[at], pm[at]] : [];
    return PERIODS.find((one) => key.toLowerCase() === keys[one]) ?? this.ofWord(key);
  }

  /** Whether a key only spells out more of a word, as `m` does after `p`. */
  continues(key: string, period: Period | undefined): boolean {
    const words = period === undefined ? this.words : [this.words[period]!.slice(1)];
    return `${this.isShown ? words.join('') : ''}m.`.toLowerCase().includes(key.toLowerCase());
  }
}
