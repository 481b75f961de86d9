import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import {whileBlocked} from '../../entry/signals.js';
import {_, fill} from '../../i18n.js';
import type {Draft} from '../../lists/draft/draft.js';
import {givenAnswers} from '../../lists/questions/question.js';
import {nameGroup} from '../../messages/people.js';
import {LazyRow, factoryOf} from '../widgets/lazy-row.js';
import {RowList} from '../widgets/row-list.js';
import {
  childrenOf,
  escaped,
  inLine,
  setAccessibleName,
  setStyle,
  textLine,
} from '../widgets/widgets.js';
import {kindView} from './kinds/views.js';
import type {Topic} from './topics.js';

interface Texts {
  readonly title: string;
  /** Of the people who wait, or of the rows of a group. */
  readonly count?: number;
  readonly answer?: string;
}

function textsOf(topic: Topic, draft: Draft): Texts {
  if (topic.kind === 'summary') return {title: _('Summary')};
  if (topic.kind === 'group') return {title: nameGroup(topic.key), count: topic.rows.size};
  const {asked} = topic;
  const view = kindView(asked);
  const title = view.title(asked.question, draft);
  if (topic.isOpen) return {title, count: view.body ? undefined : asked.rows.size};
  const labels = givenAnswers(asked).map((choice) => view.label(asked.question, choice, draft));
  // A spelling says by itself what the question was.
  return view.takesSpelling
    ? {title: labels.join(', '), answer: ''}
    : {title, answer: labels.join(', ')};
}

/** The list of all the topics. An answered question stays in it, with its answer. */
export class Sidebar {
  private readonly list: RowList;
  private readonly onSelected: number;
  private shown: {draft: Draft; topics: readonly Topic[]} | undefined;

  constructor(view: Gtk.ListView, select: (at: number) => void) {
    this.list = new RowList(view, true);
    view.factory = factoryOf(() => this.makeRow());
    view.model = this.list.selection;
    this.onSelected = this.list.selection.connect('notify::selected', () =>
      select(this.list.selected ?? 0),
    );
  }

  display(draft: Draft, topics: readonly Topic[]): void {
    this.shown = {draft, topics};
    this.quietly(() => this.list.update(Uint32Array.from(topics.keys())));
  }

  goTo(at: number): void {
    this.quietly(() => this.list.goTo(at, false));
  }

  dismantle(): void {
    GObject.signal_handler_block(this.list.selection, this.onSelected);
    this.list.dismantle();
  }

  private quietly(work: () => void): void {
    whileBlocked(this.list.selection, [this.onSelected], work);
  }

  private makeRow(): LazyRow {
    const widget = new LazyRow((row) => this.fill(row));
    const texts = new Gtk.Box({orientation: Gtk.Orientation.VERTICAL, valign: Gtk.Align.CENTER});
    texts.append(textLine());
    texts.append(textLine('dim-label', 'caption'));
    widget.spacing = 6;
    widget.append(texts);
    widget.append(new Gtk.Label({css_classes: ['dim-label', 'numeric']}));
    widget.append(new Gtk.Image({icon_name: 'object-select-symbolic', css_classes: ['success']}));
    return widget;
  }

  private fill(widget: LazyRow): void {
    const topic = this.shown!.topics[widget.row];
    if (!topic) return;
    const {title, count, answer} = textsOf(topic, this.shown!.draft);
    const [texts, number, tick] = childrenOf(widget) as [Gtk.Box, Gtk.Label, Gtk.Image];
    const [first, second] = childrenOf(texts) as [Gtk.Inscription, Gtk.Inscription];
    first.set_markup(inLine(escaped(title)));
    setStyle(first, 'dim-label', topic.kind === 'group');
    setStyle(first, 'heading', topic.kind === 'summary');
    second.set_markup(inLine(escaped(answer ?? '')));
    second.visible = Boolean(answer);
    number.label = count?.toLocaleString() ?? '';
    tick.visible = answer !== undefined;
    const name = `${title} ${answer ?? number.label}`.trim();
    // Translators: {answer} is a question's answer, for a screen reader.
    const answered = fill(_('Answered: {answer}'), {answer: name});
    setAccessibleName(widget.get_parent()!, answer === undefined ? name : answered);
  }
}
