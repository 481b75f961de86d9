import {type ComparableName, comparableName} from '../../names/matching/comparable-name.js';
import {type Difference, compareNames} from '../../names/matching/compare-names.js';
import type {Vocabulary} from '../../names/matching/vocabulary.js';
import {mostEvidence} from '../../names/matching/word-pairs.js';
import {isWhole, mayBeSameDay} from './birth-date.js';
import type {NameList, Person} from './people.js';

/** Why two rows may be one person. */
export interface Match {
  /** By how much the evidence exceeds what is needed. */
  readonly strength: number;
  readonly differences: readonly Difference[];
  readonly sharesBirthDate: boolean;
  readonly sharesEmail: boolean;
}

/** A person as the user's answers remember them. */
export interface Identity {
  readonly name: string;
  readonly detail: string;
}

export type KnownDifferent = (a: Identity, b: Identity) => boolean;

/** Each is the logarithm of some odds, as the evidence of the names is. */
const EVIDENCE = {sameBirthDate: 8, sameEmail: 6, otherEmail: -1, sameLetters: 1};
/** The more names a list has, the more of them are alike by chance. Short lists count as this long. */
const SHORTEST_LIST = 200;
const NEEDED_BEYOND_CHANCE = 1.5;

export function identityOf({text, birth, email}: Person): Identity {
  const born = birth ? `${birth.year}-${birth.month}-${birth.day}` : '';
  return {name: text, detail: `${born} ${email}`.trim()};
}

/** Tells whether two people of a list may be one. */
export class Matcher {
  private readonly needed: number;

  constructor(
    private readonly list: NameList,
    private readonly vocabulary: Vocabulary,
    private readonly areDifferent: KnownDifferent,
  ) {
    this.needed = Math.log(Math.max(vocabulary.size, SHORTEST_LIST)) + NEEDED_BEYOND_CHANCE;
  }

  match(a: Person, b: Person): Match | undefined {
    // The order in which two are given must not change the result.
    if (a.rows[0]! > b.rows[0]!) return this.match(b, a);
    if (a.birth && b.birth && !mayBeSameDay(a.birth, b.birth)) return undefined;
    const sharesBirthDate = isWhole(a.birth) && isWhole(b.birth);
    const sharesEmail = a.email !== '' && a.email === b.email;
    const hasSameLetters = a.letters === b.letters;
    const start =
      (sharesBirthDate ? EVIDENCE.sameBirthDate : 0) +
      (sharesEmail ? EVIDENCE.sameEmail : a.email && b.email ? EVIDENCE.otherEmail : 0) +
      (hasSameLetters ? EVIDENCE.sameLetters : 0) -
      this.needed;
    if (start + mostEvidence(a.words, (hasSameLetters ? a : b).words, this.vocabulary) < 0)
      return undefined;
    const names = compareNames(this.divide(a), this.divide(b), this.vocabulary);
    if (!names || start + names.evidence < 0) return undefined;
    if (this.areDifferent(identityOf(a), identityOf(b))) return undefined;
    const {evidence, differences} = names;
    return {strength: start + evidence, differences, sharesBirthDate, sharesEmail};
  }

  private divide(person: Person): ComparableName {
    const {section, rows} = person;
    return (person.divided ??= comparableName(
      this.list.nameOf(section, rows[0]!),
      this.vocabulary,
    ));
  }
}
