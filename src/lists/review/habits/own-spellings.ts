// The list's own careful spellings are evidence: if it writes `Mackenzie`, that is the guess for `MACKENZIE`.
import type {NameJudgement} from '../../../names/explain.js';
import type {Doubt, NamePart} from '../../../names/text/types.js';
import {isMixedCase} from './casing-style.js';

/** A doubt with the number of other cells that have each of its spellings. */
export interface CountedDoubt extends Doubt {
  readonly uses?: readonly number[];
}

const MAX_ENTRIES = 200_000;
const MAX_RUN_WORDS = 4;
const LONGEST_PARTICLE = 5;

/** `Mackenzie Hunt` says nothing of the family name. */
function isGivenAt(text: string, part: NamePart, offset: number): boolean {
  if (part !== 'full') return part === 'given';
  const comma = text.indexOf(',');
  return comma < 0 ? offset === 0 && text.includes(' ') : offset > comma;
}

export class OwnSpellings {
  private readonly given = new Map<string, number>();
  private readonly family = new Map<string, number>();

  /** Notes the words, and the runs of words, of a value that `count` cells have. */
  add(text: string, part: NamePart, count: number): void {
    if (!isMixedCase(text)) return;
    if (!/[ ,-]/.test(text)) return this.note(this.usesAt(text, part, 0), text, count);
    const words = [...text.matchAll(/[^ ,-]+/g)];
    words.forEach(({0: word, index}, first) => {
      const uses = this.usesAt(text, part, index);
      const most = word.length > LONGEST_PARTICLE ? 1 : MAX_RUN_WORDS;
      for (const last of words.slice(first, first + most))
        this.note(uses, text.slice(index, last.index + last[0].length), count);
    });
  }

  /** Where the cells that have one of a doubt's spellings all have the same, it is the guess. It is still asked. */
  applyTo(judgement: NameJudgement, typed: string, part: NamePart): NameJudgement {
    let {name} = judgement;
    const doubts = judgement.doubts.map((doubt): CountedDoubt => {
      const {start, end, shares} = doubt;
      const counts = this.usesAt(name, part, start);
      const choices = doubt.spellings.map((text, i) => ({
        text,
        uses: counts.get(text) ?? 0,
        share: shares?.[i],
      }));
      const used = choices.filter(({uses}) => uses > 0);
      if (used.length === 0) return doubt;
      const own = isMixedCase(typed) ? choices.find(({text}) => typed.includes(text)) : undefined;
      const isAgreed =
        used.length === 1 && used[0]!.text.length === end - start && own !== choices[0];
      const guess = isAgreed ? used[0]! : choices[0]!;
      if (own && own.uses > 0) own.uses--;
      const ordered = [
        guess,
        ...choices.filter((one) => one !== guess).sort((a, b) => b.uses - a.uses),
      ];
      name = name.slice(0, start) + guess.text + name.slice(end);
      return {
        start,
        end,
        spellings: ordered.map(({text}) => text),
        uses: ordered.some(({uses}) => uses > 0) ? ordered.map(({uses}) => uses) : undefined,
        shares: shares && ordered.map(({share}) => share!),
      };
    });
    return {name, doubts, warnings: judgement.warnings};
  }

  private usesAt(text: string, part: NamePart, offset: number): Map<string, number> {
    return isGivenAt(text, part, offset) ? this.given : this.family;
  }

  private note(uses: Map<string, number>, text: string, count: number): void {
    const known = uses.get(text);
    if (known !== undefined || uses.size < MAX_ENTRIES) uses.set(text, (known ?? 0) + count);
  }
}
