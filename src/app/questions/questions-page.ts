import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import template from '../../../data/ui/questions-page.ui';
import {whileBlocked} from '../../entry/ties.js';
import {_} from '../../i18n.js';
import type {CellReview} from '../../lists/review/cell-review.js';
import type {Draft} from '../../lists/draft/draft.js';
import {nameGroup} from '../../messages/people.js';
import {excerpt} from '../../messages/printable.js';
import {tidy} from '../../names/rules.js';
import {onKeys} from '../widgets/actions.js';
import {LazyRow, factoryOf} from '../widgets/lazy-row.js';
import {RowList} from '../widgets/row-list.js';
import {QUESTION_KEYS, triggerOf} from '../widgets/shortcuts.js';
import {
  childrenOf,
  escaped,
  hasFocusWithin,
  inLine,
  setAccessibleName,
  setStyle,
  templateOf,
  textLine,
} from '../widgets/widgets.js';
import {SummaryView} from './summary-view.js';
import {TopicView} from './topic-view.js';
import {type Topic, topicsOf} from './topics.js';

export interface Answer {
  readonly key: string;
  readonly spelling: string;
  readonly rows: readonly number[];
  /** Whether to store the spelling for everyone of that name. */
  readonly remembers: boolean;
}

export interface QuestionCommands {
  /** `read` is called when earlier steps are done, so that quick keys each meet their own question. */
  answer(read: () => Answer | undefined): void;
  edit(row: number, isWanted: (cell: CellReview) => boolean): void;
}

/** The questions, one at a time, with a list of them all beside it where there is room. */
export class QuestionsPage extends Gtk.Box {
  static {
    GObject.registerClass(
      {
        GTypeName: 'NameifyQuestionsPage',
        Template: templateOf(template),
        InternalChildren: ['sidebar', 'sidebar_column', 'topics', 'pages'],
      },
      this,
    );
  }

  declare private readonly _sidebar: Gtk.Box;
  declare private readonly _sidebar_column: Gtk.Box;
  declare private readonly _topics: Gtk.ListView;
  declare private readonly _pages: Gtk.Stack;
  private readonly list: RowList;
  private readonly summary = new SummaryView((key) => this.showTopic(key));
  private readonly view: TopicView;
  private readonly onSelected: number;
  private shown: {draft: Draft; isUnsaved: boolean} | undefined;
  private topics: readonly Topic[] = [];
  private at = 0;
  private isNarrow = false;

  /** `footer` stands below the list of questions. */
  constructor(
    private readonly commands: QuestionCommands,
    footer: Gtk.Widget,
  ) {
    super();
    this.list = new RowList(this._topics, true);
    this.view = new TopicView({
      answer: (choice) => this.answer(choice),
      answerApart: (row, choice) => this.answer(choice, row),
      edit: (row, isWanted) => commands.edit(row, isWanted),
      move: (by) => this.move(by),
    });
    this._pages.add_child(this.view);
    this._pages.add_child(this.summary);
    this._sidebar_column.append(footer);
    this._topics.factory = factoryOf(() => this.makeRow());
    this._topics.model = this.list.selection;
    this._topics.connect('activate', () => this.focusMain());
    this.onSelected = this.list.selection.connect('notify::selected', () =>
      this.select(this.list.selected ?? 0),
    );
    onKeys(
      this,
      {
        [triggerOf(QUESTION_KEYS.next)]: () => this.move(1),
        [triggerOf(QUESTION_KEYS.previous)]: () => this.move(-1),
      },
      Gtk.PropagationPhase.CAPTURE,
    );
  }

  /** It stays at its topic or, if that is answered, moves on to the one that takes its place. */
  display(draft: Draft, isUnsaved: boolean): void {
    const old = draft === this.shown?.draft ? this.topics[this.at] : undefined;
    const hadFocus = hasFocusWithin(this._pages);
    this.shown = {draft, isUnsaved};
    this.topics = topicsOf(draft);
    const same = this.topics.findIndex(({key}) => key === old?.key);
    const next =
      old?.kind === 'question' && this.topics[this.at]?.kind === 'question' ? this.at : 0;
    whileBlocked(this.list.selection, [this.onSelected], () =>
      this.list.update(Uint32Array.from(this.topics.keys())),
    );
    this.select(same >= 0 ? same : next);
    this.setNarrow(this.isNarrow);
    if (hadFocus && (same < 0 || !hasFocusWithin(this._pages))) this.focusMain();
  }

  setNarrow(isNarrow: boolean): void {
    this.isNarrow = isNarrow;
    this._sidebar.visible = !isNarrow && this.topics[0]?.kind === 'question';
  }

  showTopic(key: string): void {
    const at = this.topics.findIndex((topic) => topic.key === key);
    if (at >= 0) this.select(at);
    this.focusMain();
  }

  focusMain(): void {
    (this._pages.visible_child as TopicView | SummaryView).focusMain();
  }

  dismantle(): void {
    GObject.signal_handler_block(this.list.selection, this.onSelected);
    this.list.dismantle();
    this.view.people.list.dismantle();
  }

  private move(by: 1 | -1): void {
    this.select((this.at + by + this.topics.length) % this.topics.length);
    this.focusMain();
  }

  private select(at: number): void {
    const [{draft, isUnsaved}, topic] = [this.shown!, this.topics[at]!];
    this.at = at;
    whileBlocked(this.list.selection, [this.onSelected], () => this.list.goTo(at, false));
    if (topic.kind === 'summary') {
      this.view.people.list.clear();
      this.summary.display(draft, isUnsaved, this.topics);
    } else
      this.view.display(draft, topic, this.topics.filter(({kind}) => kind === 'question').length);
    this._pages.visible_child = topic.kind === 'summary' ? this.summary : this.view;
  }

  private answer(choice: number | string, row?: number): void {
    this.commands.answer(() => {
      const topic = this.topics[this.at];
      if (topic?.kind !== 'question' || (row !== undefined && !topic.rows.has(row)))
        return undefined;
      const spelling =
        typeof choice === 'string'
          ? tidy(choice)
          : this.shown!.draft.findings.questions.spellingsOf(topic)[choice];
      if (spelling === undefined) return void this.error_bell();
      const isApart = row !== undefined;
      return {
        key: topic.key,
        spelling,
        rows: isApart ? [row] : [...topic.rows],
        remembers: !isApart && this.view.remembers,
      };
    });
  }

  private makeRow(): LazyRow {
    const widget = new LazyRow((row) => this.fill(row));
    widget.spacing = 6;
    widget.append(textLine());
    widget.append(new Gtk.Label({css_classes: ['dim-label', 'numeric']}));
    return widget;
  }

  private fill(widget: LazyRow): void {
    const topic = this.topics[widget.row];
    if (!topic) return;
    const [title, count] = childrenOf(widget) as [Gtk.Inscription, Gtk.Label];
    const other = topic.kind === 'group' ? nameGroup(topic.key) : _('Summary');
    const text = topic.kind === 'question' ? excerpt(topic.spellings[0]!) : other;
    title.set_markup(inLine(escaped(text)));
    setStyle(title, 'dim-label', topic.kind === 'group');
    count.label = topic.kind === 'summary' ? '' : topic.rows.size.toLocaleString();
    setAccessibleName(widget.get_parent()!, `${text} ${count.label}`);
  }
}
