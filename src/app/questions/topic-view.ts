import type Adw from 'gi://Adw?version=1';
import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import template from '../../../data/ui/topic-view.ui';
import {_, fill} from '../../i18n.js';
import type {Draft} from '../../lists/draft/draft.js';
import {type Asked, givenAnswers, isOpen, rowsToAnswer} from '../../lists/questions/question.js';
import {countPeople, countRows, describeGroup, nameGroup} from '../../messages/people.js';
import {onKeys} from '../widgets/actions.js';
import {NAME_KEYS, triggerOf} from '../widgets/shortcuts.js';
import {templateOf} from '../widgets/widgets.js';
import {ChoiceButtons} from './choice-buttons.js';
import {MAX_CHOICES, choicesOf, kindView} from './kinds/views.js';
import {PeopleList, type PeopleListener} from './people-list.js';
import {TopicLayout} from './topic-layout.js';
import type {RowsTopic} from './topics.js';

export interface TopicListener extends PeopleListener {
  /** Answers for everyone, with the choice at a place or with a typed spelling. */
  answer(choice: number | string): void;
  move(by: 1 | -1): void;
}

/** A question with its choices and its people, or a group of cells that were left alone. */
export class TopicView extends Gtk.Box {
  static {
    GObject.registerClass(
      {
        GTypeName: 'NameifyTopicView',
        Template: templateOf(template),
        InternalChildren: [
          'previous',
          'next',
          'progress',
          'heading',
          'count',
          'evidence',
          'answers',
          'buttons',
          'spelling',
          'other',
          'remember',
          'below',
          'people',
          'body',
        ],
      },
      this,
    );
  }

  declare private readonly _previous: Gtk.Button;
  declare private readonly _next: Gtk.Button;
  declare private readonly _progress: Gtk.ProgressBar;
  declare private readonly _heading: Gtk.Label;
  declare private readonly _count: Gtk.Label;
  declare private readonly _evidence: Gtk.Label;
  declare private readonly _answers: Gtk.Box;
  declare private readonly _buttons: Gtk.Box;
  declare private readonly _spelling: Gtk.Box;
  declare private readonly _other: Gtk.Entry;
  declare private readonly _remember: Gtk.CheckButton;
  declare private readonly _below: Gtk.Stack;
  declare private readonly _people: Gtk.ListView;
  declare private readonly _body: Adw.Clamp;
  private readonly buttons: ChoiceButtons;
  readonly people: PeopleList;
  private key: string | undefined;

  constructor(listener: TopicListener) {
    super();
    this.set_layout_manager(new TopicLayout());
    this.people = new PeopleList(this._people, listener);
    this._previous.connect('clicked', () => listener.move(-1));
    this._next.connect('clicked', () => listener.move(1));
    this._other.connect(
      'activate',
      ({text}: Gtk.Entry) => text!.trim() !== '' && listener.answer(text!),
    );
    this.buttons = new ChoiceButtons(this._buttons, (choice) => listener.answer(choice));
    const numbers = Array.from({length: MAX_CHOICES}, (_none, choice): [string, () => void] => [
      // Some keyboard layouts need Shift for digits.
      `${choice + 1}|KP_${choice + 1}|<Shift>${choice + 1}`,
      () => {
        const row = this.people.list.focused;
        if (row === undefined) listener.answer(choice);
        else listener.answerApart(row, choice);
      },
    ]);
    onKeys(
      this._answers,
      Object.fromEntries(numbers),
      Gtk.PropagationPhase.BUBBLE,
      Gtk.ShortcutScope.MANAGED,
    );
    onKeys(this, {
      [triggerOf(NAME_KEYS.edit)]: () => this._other.get_mapped() && this._other.grab_focus(),
      [triggerOf(NAME_KEYS.remember)]: () =>
        this._remember.get_mapped() && this._remember.set_active(!this._remember.active),
    });
  }

  /** Whether the user wants the answer stored as a spelling. */
  get remembers(): boolean {
    return this._remember.active;
  }

  display(draft: Draft, topic: RowsTopic): void {
    const {questions} = draft.findings;
    if (topic.key !== this.key) [this._other.text, this._remember.active] = ['', false];
    this.key = topic.key;
    const [done, total] = [questions.size - questions.open().length, questions.size];
    // Translators: {done} and {total} are numbers of questions.
    const progress = fill(_('{done} of {total} answered'), {
      done: done.toLocaleString(),
      total: total.toLocaleString(),
    });
    const asked = topic.kind === 'question' ? topic.asked : undefined;
    this._progress.text = asked ? progress : _('Needs no answer');
    this._progress.fraction = total > 0 ? done / total : 1;
    this._answers.visible = asked !== undefined;
    if (topic.kind === 'question') this.displayQuestion(draft, topic.asked);
    else {
      this._heading.label = nameGroup(topic.key);
      this.showNotes(countRows(topic.rows.size), [describeGroup(topic.key)]);
    }
    const body = asked && kindView(asked).body?.(asked, draft);
    this._body.set_child(body ?? null);
    this._below.visible_child_name = body ? 'body' : 'people';
    if (body) this.people.list.clear();
    else this.people.display(draft, topic);
  }

  setNarrow(isNarrow: boolean): void {
    this._heading.css_classes = [isNarrow ? 'title-2' : 'title-1'];
  }

  focusMain(): void {
    if (this._answers.visible) this.buttons.focusMain();
    else this._next.grab_focus();
  }

  private displayQuestion(draft: Draft, asked: Asked): void {
    const [view, choices] = [kindView(asked), choicesOf(asked)];
    const count = view.body ? '' : countPeople(rowsToAnswer(asked).length);
    const evidence = view.evidence?.(asked, draft) ?? [];
    this._heading.label = view.heading(asked.question, draft);
    this.showNotes(count, evidence);
    this._spelling.visible = view.takesSpelling === true;
    const given = isOpen(asked) ? [] : givenAnswers(asked);
    this.buttons.display(
      choices.map((choice) => view.label(asked.question, choice, draft)),
      given.map((choice) => choices.indexOf(choice)).filter((place) => place >= 0),
      [this._heading.label, count, ...evidence].join(' '),
    );
  }

  private showNotes(count: string, evidence: readonly string[]): void {
    [this._count.label, this._count.visible] = [count, count !== ''];
    [this._evidence.label, this._evidence.visible] = [evidence.join('\n'), evidence.length > 0];
  }
}
