import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import template from '../../../data/ui/questions-page.ui';
import type {Decision} from '../../lists/draft/answering.js';
import type {Draft} from '../../lists/draft/draft.js';
import {givenAnswers, hasRow, rowsToAnswer} from '../../lists/questions/question.js';
import {tidy} from '../../names/rules.js';
import {onKeys} from '../widgets/actions.js';
import {QUESTION_KEYS, triggerOf} from '../widgets/shortcuts.js';
import {hasFocusWithin, templateOf} from '../widgets/widgets.js';
import {askedOfPerson, choicesOf} from './kinds/views.js';
import {Sidebar} from './sidebar.js';
import {SummaryView} from './summary-view.js';
import {TopicView} from './topic-view.js';
import {type Topic, needsAnswer, nextToAnswer, topicsOf} from './topics.js';

export interface GivenAnswer extends Decision {
  /** The key of the question on show, for Undo to return to. */
  readonly topic: string;
  /** Whether to store the choice as the spelling for everyone of that name. */
  readonly remembers: boolean;
}

export interface QuestionCommands {
  /** `read` is called once earlier steps are done, so that each of several quick keys answers the next question. */
  answer(read: () => GivenAnswer | undefined): void;
  /** Edits a cell in the table, by its place among the name columns. */
  edit(row: number, place: number): void;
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
  private readonly sidebar: Sidebar;
  private readonly summary = new SummaryView((key) => this.showTopic(key));
  private readonly view: TopicView;
  private shown: {draft: Draft; isUnsaved: boolean} | undefined;
  private topics: readonly Topic[] = [];
  private at = 0;
  private isNarrow = false;

  /** `footer` stands below the list of questions. */
  constructor(commands: QuestionCommands, footer: Gtk.Widget) {
    super();
    this.sidebar = new Sidebar(this._topics, (at) => this.select(at));
    this.view = new TopicView({
      answer: (choice) => commands.answer(() => this.answerForAll(choice)),
      answerApart: (row, choice) => commands.answer(() => this.answerForOne(row, choice)),
      edit: (row, place) => commands.edit(row, place),
      move: (by) => this.move(by),
    });
    this._pages.add_child(this.view);
    this._pages.add_child(this.summary);
    this._sidebar_column.append(footer);
    this._topics.connect('activate', () => this.focusMain());
    onKeys(
      this,
      {
        [triggerOf(QUESTION_KEYS.next)]: () => this.move(1),
        [triggerOf(QUESTION_KEYS.previous)]: () => this.move(-1),
      },
      Gtk.PropagationPhase.CAPTURE,
    );
  }

  /** It stays at its topic, unless that has just been answered or a new question has come up. */
  display(draft: Draft, isUnsaved: boolean): void {
    const earlier = draft === this.shown?.draft ? this.topics : [];
    const old = earlier[this.at];
    const hadFocus = hasFocusWithin(this._pages);
    this.shown = {draft, isUnsaved};
    this.topics = topicsOf(draft);
    const same = this.topics.findIndex(({key}) => key === old?.key);
    const isAnswered = needsAnswer(old) && !needsAnswer(this.topics[same]);
    const hasNew = !earlier.some(needsAnswer) && this.topics.some(needsAnswer);
    const stays = same >= 0 && !isAnswered && !hasNew;
    this.sidebar.display(draft, this.topics);
    this.select(stays ? same : nextToAnswer(this.topics, old ? this.at : 0));
    this.setNarrow(this.isNarrow);
    if (hadFocus && (!stays || !hasFocusWithin(this._pages))) this.focusMain();
  }

  setNarrow(isNarrow: boolean): void {
    this.isNarrow = isNarrow;
    this.view.setNarrow(isNarrow);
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
    this.sidebar.dismantle();
    this.view.people.list.dismantle();
  }

  private move(by: 1 | -1): void {
    this.select((this.at + by + this.topics.length) % this.topics.length);
    this.focusMain();
  }

  private select(at: number): void {
    const [{draft, isUnsaved}, topic] = [this.shown!, this.topics[at]!];
    this.at = at;
    this.sidebar.goTo(at);
    if (topic.kind === 'summary') {
      this.view.people.list.clear();
      this.summary.display(draft, isUnsaved, this.topics);
    } else this.view.display(draft, topic);
    this._pages.visible_child = topic.kind === 'summary' ? this.summary : this.view;
  }

  /** `given` is the place of a choice, or a typed spelling. */
  private answerForAll(given: number | string): GivenAnswer | undefined {
    const topic = this.topics[this.at];
    if (topic?.kind !== 'question') return undefined;
    const {asked, key, isOpen} = topic;
    const choice = typeof given === 'string' ? tidy(given) : choicesOf(asked)[given];
    if (choice === undefined) return void this.error_bell();
    const {remembers} = this.view;
    if (isOpen || remembers || givenAnswers(asked).some((earlier) => earlier !== choice))
      return {asked, choice, rows: rowsToAnswer(asked), topic: key, remembers};
    // The same answer again only leads on.
    this.select(nextToAnswer(this.topics, this.at));
    return void this.focusMain();
  }

  private answerForOne(row: number, place: number): GivenAnswer | undefined {
    const topic = this.topics[this.at];
    if (topic?.kind !== 'question' || !hasRow(topic.asked, row)) return undefined;
    const asked = askedOfPerson(topic.asked, row);
    const choice = choicesOf(asked)[place];
    if (choice === undefined) return void this.error_bell();
    return {asked, choice, rows: [row], topic: topic.key, remembers: false};
  }
}
