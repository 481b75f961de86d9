import type {Draft} from '../../lists/draft/draft.js';
import type {GroupKind} from '../../lists/draft/findings.js';
import {type Asked, isOpen} from '../../lists/questions/question.js';

/** One thing that the Questions page can show. `isOpen` stays as it was when the topic was listed. */
export type Topic =
  | {
      readonly kind: 'question';
      readonly key: string;
      readonly asked: Asked;
      readonly isOpen: boolean;
    }
  | {readonly kind: 'group'; readonly key: GroupKind; readonly rows: ReadonlySet<number>}
  | {readonly kind: 'summary'; readonly key: ''};

export type RowsTopic = Exclude<Topic, {kind: 'summary'}>;

export const needsAnswer = (topic: Topic | undefined): boolean =>
  topic?.kind === 'question' && topic.isOpen;

/** The questions, open and answered; then the summary; then the groups, which need no answer. */
export function topicsOf({findings: {questions, groups}}: Draft): Topic[] {
  const asked = questions.all().map((one): Topic => ({
    kind: 'question',
    key: one.question.key,
    asked: one,
    isOpen: isOpen(one),
  }));
  const leftAlone = [...groups]
    .filter(([, rows]) => rows.size > 0)
    .sort(([, a], [, b]) => b.size - a.size)
    .map(([key, rows]): Topic => ({kind: 'group', key, rows}));
  return [...asked, {kind: 'summary', key: ''}, ...leftAlone];
}

/** The place of the first open question from `at` on, going round, or else that of the summary. */
export function nextToAnswer(topics: readonly Topic[], at: number): number {
  const later = topics.findIndex((topic, place) => place >= at && needsAnswer(topic));
  if (later >= 0) return later;
  return topics.findIndex((topic) => needsAnswer(topic) || topic.kind === 'summary');
}
