import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import Pango from 'gi://Pango?version=1.0';
import template from '../../../data/ui/topic-view.ui';
import {_, fill} from '../../i18n.js';
import type {Draft} from '../../lists/draft/draft.js';
import {
  countPeople,
  countRows,
  describeGroup,
  describeQuestion,
  nameGroup,
} from '../../messages/people.js';
import {excerpt} from '../../messages/printable.js';
import {onKeys} from '../widgets/actions.js';
import {ENTER, NAME_KEYS, triggerOf} from '../widgets/shortcuts.js';
import {childrenOf, setAccessibleName, templateOf} from '../widgets/widgets.js';
import {WrapLayout} from '../widgets/wrap-layout.js';
import {PeopleList, type PeopleListener} from './people-list.js';
import type {RowsTopic} from './topics.js';

export interface TopicListener extends PeopleListener {
  /** Answers for everyone, with the spelling at a place or with a typed one. */
  answer(choice: number | string): void;
  move(by: 1 | -1): void;
}

/** As many as there are number keys. */
const MAX_SPELLINGS = 9;

/** A question with its spellings and its people, or a group of cells that were left alone. */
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
          'answers',
          'buttons',
          'other',
          'remember',
          'people',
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
  declare private readonly _answers: Gtk.Box;
  declare private readonly _buttons: Gtk.Box;
  declare private readonly _other: Gtk.Entry;
  declare private readonly _remember: Gtk.CheckButton;
  declare private readonly _people: Gtk.ListView;
  readonly people: PeopleList;
  private key: string | undefined;

  constructor(private readonly listener: TopicListener) {
    super();
    this.people = new PeopleList(this._people, listener);
    this._previous.connect('clicked', () => listener.move(-1));
    this._next.connect('clicked', () => listener.move(1));
    this._other.connect(
      'activate',
      ({text}: Gtk.Entry) => text!.trim() !== '' && listener.answer(text!),
    );
    this._buttons.set_layout_manager(new WrapLayout(true));
    // The buttons stay from one question to the next, and so does the focus.
    for (let choice = 0; choice < MAX_SPELLINGS; choice++)
      this._buttons.append(this.makeButton(choice));
    const numbers = Array.from({length: MAX_SPELLINGS}, (_none, choice): [string, () => void] => [
      // With Shift too, which some layouts need for digits.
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
      [triggerOf(NAME_KEYS.edit)]: () => this._other.grab_focus(),
      [triggerOf(NAME_KEYS.remember)]: () => this._remember.set_active(!this._remember.active),
    });
  }

  /** Whether the user wants the answer stored as a spelling. */
  get remembers(): boolean {
    return this._remember.active;
  }

  display(draft: Draft, topic: RowsTopic, open: number): void {
    const {questions} = draft.findings;
    const isQuestion = topic.kind === 'question';
    const spellings = isQuestion ? questions.spellingsOf(topic).slice(0, MAX_SPELLINGS) : [];
    if (topic.key !== this.key) [this._other.text, this._remember.active] = ['', false];
    this.key = topic.key;

    const [done, total] = [questions.size - open, questions.size];
    // Translators: {done} and {total} are numbers of questions.
    const progress = fill(_('{done} of {total} answered'), {
      done: done.toLocaleString(),
      total: total.toLocaleString(),
    });
    this._progress.text = isQuestion ? progress : _('Needs no answer');
    this._progress.fraction = total > 0 ? done / total : 1;
    this._heading.label = isQuestion ? describeQuestion(spellings) : nameGroup(topic.key);
    this._count.label = isQuestion
      ? countPeople(topic.rows.size)
      : `${countRows(topic.rows.size)} · ${describeGroup(topic.key)}`;
    this._answers.visible = isQuestion;
    childrenOf(this._buttons).forEach((button, choice) => {
      const spelling = spellings[choice];
      button.visible = spelling !== undefined;
      if (spelling === undefined) return;
      (button.get_first_child()!.get_first_child()!.get_next_sibling() as Gtk.Label).label =
        excerpt(spelling);
      // The focus stays on the first, so its name has to tell of the next question.
      const about = choice === 0 ? `. ${this._heading.label} ${this._count.label}` : '';
      setAccessibleName(button, `${choice + 1}: ${excerpt(spelling)}${about}`);
    });
    this.people.display(draft, topic, spellings);
  }

  focusMain(): void {
    (this._answers.visible ? this._buttons.get_first_child()! : this._next).grab_focus();
  }

  private makeButton(choice: number): Gtk.Button {
    const child = new Gtk.Box({spacing: 10});
    child.append(
      new Gtk.Label({label: `${choice + 1}`, css_classes: ['key'], valign: Gtk.Align.CENTER}),
    );
    child.append(new Gtk.Label({ellipsize: Pango.EllipsizeMode.MIDDLE}));
    if (choice === 0)
      child.append(
        new Gtk.Label({label: _('Enter'), css_classes: ['key'], valign: Gtk.Align.CENTER}),
      );
    const button = new Gtk.Button({
      child,
      css_classes: ['answer', ...(choice === 0 ? ['suggested-action'] : [])],
    });
    if (choice === 0) button.tooltip_text = _('Our guess');
    button.connect('clicked', () => this.listener.answer(choice));
    // A button takes its time over Enter, and drops any that come meanwhile.
    onKeys(button, {[ENTER]: () => this.listener.answer(choice)}, Gtk.PropagationPhase.CAPTURE);
    return button;
  }
}
