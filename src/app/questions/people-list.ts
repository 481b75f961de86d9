import GLib from 'gi://GLib?version=2.0';
import Gio from 'gi://Gio?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import {_} from '../../i18n.js';
import type {CellReview} from '../../lists/review/cell-review.js';
import type {Draft} from '../../lists/draft/draft.js';
import {groupOf} from '../../lists/draft/findings.js';
import {spoken, viewOf} from '../../lists/draft/person-view.js';
import {rowsToAnswer} from '../../lists/questions/question.js';
import {describeOld, describePlace} from '../../messages/people.js';
import {excerpt} from '../../messages/printable.js';
import {addActions, onKeys} from '../widgets/actions.js';
import {LazyRow, factoryOf} from '../widgets/lazy-row.js';
import {showMenu} from '../widgets/menus.js';
import {RowList} from '../widgets/row-list.js';
import {NAME_KEYS, triggerOf} from '../widgets/shortcuts.js';
import {
  childrenOf,
  escaped,
  iconButton,
  inLine,
  setAccessibleName,
  textLine,
} from '../widgets/widgets.js';
import {askedOfPerson, choicesOf, kindView} from './kinds/views.js';
import type {RowsTopic} from './topics.js';

export interface PeopleListener {
  /** Answers for one person, with the choice at a place. */
  answerApart(row: number, choice: number): void;
  /** `place` is that of the cell among the name columns. */
  edit(row: number, place: number): void;
}

/** The people of a question or a group, each with what else their row says. */
export class PeopleList {
  readonly list: RowList;
  private shown: {draft: Draft; topic: RowsTopic} | undefined;
  private menuRow = 0;

  constructor(
    view: Gtk.ListView,
    private readonly listener: PeopleListener,
  ) {
    this.list = new RowList(view, false);
    view.factory = factoryOf(() => this.makeRow());
    view.model = this.list.selection;
    const group = new Gio.SimpleActionGroup();
    addActions(group, {edit: () => this.edit(this.menuRow)});
    const answer = new Gio.SimpleAction({
      name: 'answer',
      parameter_type: new GLib.VariantType('i'),
    });
    answer.connect('activate', (_action, choice) =>
      listener.answerApart(this.menuRow, choice!.get_int32()),
    );
    group.add_action(answer);
    view.insert_action_group('person', group);
    view.connect('activate', (_view, position: number) =>
      this.offer(this.list.model.rowAt(position)!),
    );
    const onFocused = (work: (row: number) => void) => (): void => {
      if (this.list.focused !== undefined) work(this.list.focused);
    };
    onKeys(view, {
      [triggerOf(NAME_KEYS.edit)]: onFocused((row) => this.edit(row)),
      [triggerOf(NAME_KEYS.menu)]: onFocused((row) => this.offer(row)),
    });
  }

  display(draft: Draft, topic: RowsTopic): void {
    const isOther = topic.key !== this.shown?.topic.key || draft !== this.shown.draft;
    this.shown = {draft, topic};
    const rows = Uint32Array.from(
      topic.kind === 'group' ? topic.rows : new Set(rowsToAnswer(topic.asked)),
    ).sort();
    if (isOther) this.list.restart(rows);
    else this.list.update(rows);
  }

  private readonly isWanted = (cell: CellReview): boolean => {
    const {topic} = this.shown!;
    if (topic.kind === 'group') return groupOf(cell) === topic.key;
    return kindView(topic.asked).isAbout?.(topic.asked.question, cell) ?? true;
  };

  private edit(row: number): void {
    this.listener.edit(row, this.shown!.draft.unansweredCells(row).findIndex(this.isWanted));
  }

  private offer(row: number): void {
    const {draft, topic} = this.shown!;
    if (topic.kind === 'group') return this.edit(row);
    const asked = askedOfPerson(topic.asked, row);
    const [menu, answers] = [new Gio.Menu(), new Gio.Menu()];
    choicesOf(asked).forEach((choice, i) => {
      const label = kindView(asked).label(asked.question, choice, draft);
      // In a menu, an underscore marks a key.
      answers.append(label.replaceAll('_', '__'), `person.answer(${i})`);
    });
    menu.append_section(_('Only for This Person'), answers);
    menu.append(_('_Edit in the Table'), 'person.edit');
    this.menuRow = row;
    showMenu(menu, this.list.widgetsOf(row)[0]!.get_last_child()!);
  }

  private makeRow(): LazyRow {
    const widget = new LazyRow((row) => this.fill(row));
    const texts = new Gtk.Box({
      orientation: Gtk.Orientation.VERTICAL,
      spacing: 2,
      valign: Gtk.Align.CENTER,
    });
    texts.append(textLine());
    texts.append(textLine('details'));
    widget.append(texts);
    widget.append(
      iconButton('view-more-symbolic', _('Answer for This Person'), () => this.offer(widget.row)),
    );
    return widget;
  }

  private fill(widget: LazyRow): void {
    const {draft, topic} = this.shown!;
    const cells = draft.unansweredCells(widget.row);
    const {name, details} = viewOf(draft, widget.row, (_cell, at) => this.isWanted(cells[at]!));
    const [texts, button] = childrenOf(widget) as [Gtk.Box, Gtk.Button];
    const [title, subtitle] = childrenOf(texts) as [Gtk.Inscription, Gtk.Inscription];
    const facts = [...details.map(excerpt), ...describeOld(name), describePlace(draft, widget.row)];
    title.set_markup(inLine(escaped(excerpt(spoken(name)))));
    subtitle.set_markup(facts.map((fact) => inLine(escaped(fact))).join(' · '));
    const isGroup = topic.kind === 'group';
    button.icon_name = isGroup ? 'document-edit-symbolic' : 'view-more-symbolic';
    button.tooltip_text = isGroup ? _('Edit') : _('Answer for This Person');
    setAccessibleName(button, button.tooltip_text);
    setAccessibleName(widget.get_parent()!, [excerpt(spoken(name)), ...facts].join(', '));
  }
}
