import type {Problem} from '../../lists/problem.js';
import {type Answer, type KnownAnswers, nameKey} from '../../lists/review/answers.js';
import {RecordFile, type RecordsByKey, type Revertible} from './record-file.js';
import {Records, type TextRecord} from './records.js';
import {type TableChoice, choiceOf, choiceRecords, headerKey} from './table-choice.js';

/** One of two people who were asked about. */
export interface PersonOfPair {
  readonly name: string;
  /** What tells them from namesakes, such as a birth date or an e-mail address. */
  readonly detail?: string;
}

/** Something that is remembered about people, as Preferences lists it. */
export type RememberedAnswer = {forget(): Revertible} & (
  | ({readonly kind: 'spelling'} & Answer)
  | {readonly kind: 'different-people'; readonly names: readonly [string, string]}
);

const NOTHING: Revertible = {undo: () => undefined, redo: () => undefined};

const wordsOf = (text: string): string[] => nameKey(text).split(' ');

const pairKey = (people: readonly PersonOfPair[]): string =>
  people
    .map(({name, detail}) => nameKey(name) + (detail ? ` (${detail.trim().toLowerCase()})` : ''))
    .sort()
    .join(' / ');

/**
 * The user's answers: spellings for one person, people who are not the same, and choices for a table's
 * header. No file is read until it is needed. Nothing here throws or has to be awaited.
 */
export class AnswerStore {
  /** A record is the name's key, the name and the spelling. */
  private readonly spellings: RecordFile;
  /** A record is the pair's key and the two names. */
  private readonly pairs: RecordFile;
  private readonly tables: RecordFile;
  private readonly changeListeners = new Set<() => void>();
  private readonly problemListeners = new Set<(problem: Problem) => void>();
  private readonly reported = new Set<string>();

  /** While `isOn` is false, nothing is kept or applied, but what there is can be listed and forgotten. */
  constructor(
    folder: string,
    private readonly isOn: () => boolean = () => true,
  ) {
    const listener = {
      onChange: (): void => this.changeListeners.forEach((tell) => tell()),
      onProblem: (problem: Problem): void => this.report(problem),
    };
    this.spellings = new RecordFile(folder, 'answers', 3, listener);
    this.pairs = new RecordFile(folder, 'different-people', 3, listener);
    this.tables = new RecordFile(folder, 'table-choices', 3, listener);
  }

  /** Why files could not be read when they were last needed. */
  get problems(): Problem[] {
    return this.files.flatMap(({problem}) => problem ?? []);
  }

  /** The spellings as they are at the first look-up. Later answers do not change the result. */
  known(): KnownAnswers {
    let records: Records | undefined;
    return {
      spellingsFor: (name) => {
        records ??= this.inForce(this.spellings);
        return records.size === 0 ? [] : records.withKey(nameKey(name)).map((record) => record[2]!);
      },
    };
  }

  /** Each takes the place of that person's earlier answers about any of the same words. */
  keep(answers: readonly Answer[]): Revertible {
    const records = this.inForce(this.spellings);
    const wanted = new Map<string, readonly TextRecord[]>();
    for (const {name, spelling} of answers) {
      const [key, words] = [nameKey(name), wordsOf(spelling)];
      const others = (wanted.get(key) ?? records.withKey(key)).filter(
        (record) => !wordsOf(record[2]!).some((word) => words.includes(word)),
      );
      if (key !== '') wanted.set(key, [...others, [key, name, spelling]]);
    }
    return this.replace(this.spellings, wanted);
  }

  /** A test of whether the user has said that two people are not the same, as things are now. */
  knownDifferent(): (a: PersonOfPair, b: PersonOfPair) => boolean {
    const records = this.inForce(this.pairs);
    return (a, b) => records.size > 0 && records.withKey(pairKey([a, b])).length > 0;
  }

  keepDifferent(pairs: readonly (readonly [PersonOfPair, PersonOfPair])[]): Revertible {
    const records = pairs.map((pair) => [pairKey(pair), pair[0].name, pair[1].name]);
    return this.replace(this.pairs, new Map(records.map((record) => [record[0]!, [record]])));
  }

  forgetDifferent(pairs: readonly (readonly [PersonOfPair, PersonOfPair])[]): Revertible {
    return this.replace(this.pairs, new Map(pairs.map((pair) => [pairKey(pair), []])));
  }

  tableChoice(header: readonly string[]): TableChoice | undefined {
    const records = this.inForce(this.tables).withKey(headerKey(header));
    return records.length > 0 ? choiceOf(records) : undefined;
  }

  /** Replaces the whole choice for a header; undefined forgets it. */
  keepTableChoice(header: readonly string[], choice: TableChoice | undefined): Revertible {
    const key = headerKey(header);
    return this.replace(this.tables, new Map([[key, choiceRecords(key, choice ?? {})]]));
  }

  /** How many answers about people there are, and whether any table's choices are kept. */
  count(): {answers: number; hasTableChoices: boolean} {
    const answers = this.spellings.records.size + this.pairs.records.size;
    return {answers, hasTableChoices: this.tables.records.size > 0};
  }

  /** The first `limit` answers about people whose names hold the words of `query`, in any case. */
  search(query: string, limit: number): RememberedAnswer[] {
    const found = (file: RecordFile): TextRecord[] => file.records.search(wordsOf(query), limit);
    const forgetting = (file: RecordFile, record: TextRecord) => (): Revertible => {
      const others = file.records.withKey(record[0]!).filter((other) => other[2] !== record[2]);
      return file.replace(new Map([[record[0]!, others]]));
    };
    return [
      ...found(this.spellings).map((record) => ({
        kind: 'spelling' as const,
        name: record[1]!,
        spelling: record[2]!,
        forget: forgetting(this.spellings, record),
      })),
      ...found(this.pairs).map((record) => ({
        kind: 'different-people' as const,
        names: [record[1]!, record[2]!] as const,
        forget: forgetting(this.pairs, record),
      })),
    ].slice(0, limit);
  }

  forgetAll(): void {
    for (const file of this.files) file.clear();
  }

  /** Resolves when all changes are on the disk, or have failed. */
  async idle(): Promise<void> {
    await Promise.all(this.files.map((file) => file.idle()));
  }

  /** Calls `listener` after each change made here. Returns the function that ends the subscription. */
  subscribe(listener: () => void): () => void {
    this.changeListeners.add(listener);
    return () => this.changeListeners.delete(listener);
  }

  /** Tells `listener` when a file cannot be read or written, once for each problem. */
  onProblem(listener: (problem: Problem) => void): () => void {
    this.problemListeners.add(listener);
    return () => this.problemListeners.delete(listener);
  }

  private get files(): RecordFile[] {
    return [this.spellings, this.pairs, this.tables];
  }

  private inForce(file: RecordFile): Records {
    return this.isOn() ? file.use() : new Records();
  }

  private replace(file: RecordFile, wanted: RecordsByKey): Revertible {
    if (!this.isOn() || wanted.size === 0) return NOTHING;
    const change = file.replace(wanted);
    return {undo: () => change.undo(), redo: () => void (this.isOn() && change.redo())};
  }

  private report(problem: Problem): void {
    const key = JSON.stringify(problem);
    if (this.reported.has(key) || this.problemListeners.size === 0) return;
    this.reported.add(key);
    for (const tell of this.problemListeners) tell(problem);
  }
}
