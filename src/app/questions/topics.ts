import type {Draft} from '../../lists/draft/draft.js';
import type {GroupKind} from '../../lists/draft/findings.js';

/** One thing that the Questions page can show. */
export type Topic =
  | {
      readonly kind: 'question';
      readonly key: string;
      readonly spellings: readonly string[];
      readonly rows: ReadonlySet<number>;
    }
  | {readonly kind: 'group'; readonly key: GroupKind; readonly rows: ReadonlySet<number>}
  | {readonly kind: 'summary'; readonly key: ''};

export type RowsTopic = Exclude<Topic, {kind: 'summary'}>;

/** The open questions or, when there are none, the summary; then the groups, which need no answer. */
export function topicsOf({findings: {questions, groups}}: Draft): Topic[] {
  const open = questions.open().map((question): Topic => ({kind: 'question', ...question}));
  const leftAlone = [...groups]
    .filter(([, rows]) => rows.size > 0)
    .sort(([, a], [, b]) => b.size - a.size)
    .map(([key, rows]): Topic => ({kind: 'group', key, rows}));
  return [...(open.length > 0 ? open : [{kind: 'summary', key: ''} as const]), ...leftAlone];
}
