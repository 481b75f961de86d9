import Adw from 'gi://Adw?version=1';
import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import template from '../../../data/ui/summary-view.ui';
import {_, fill, ngettext} from '../../i18n.js';
import type {Draft} from '../../lists/draft/draft.js';
import {countRows, describeGroup, nameGroup} from '../../messages/people.js';
import {describeNoColumn} from '../../messages/reviews.js';
import {childrenOf, escaped, setAccessibleName, templateOf} from '../widgets/widgets.js';
import type {Topic} from './topics.js';

function describeChanges(draft: Draft): string {
  const {tally} = draft.findings;
  const [changed, unusual, total] = [
    tally.count('changed'),
    tally.count('unusual'),
    tally.count('all'),
  ];
  const removed = [...draft.states].filter(
    ([row, {isRemoved}]) => isRemoved && !draft.isAdded(row),
  ).length;
  const changes = ngettext(
    // Translators: {count} and {total} are numbers of rows.
    '{count} of {total} row will change.',
    '{count} of {total} rows will change.',
    total,
  );
  const beyond = ngettext(
    // Translators: {count} is a number of rows.
    '{count} of these changes goes beyond first capitals.',
    '{count} of these changes go beyond first capitals.',
    unusual,
  );
  // Translators: {count} is a number of rows.
  const gone = ngettext('{count} row will be removed.', '{count} rows will be removed.', removed);
  const sentences = (
    [
      [changes, changed],
      [beyond, unusual],
      [gone, removed],
    ] as const
  )
    .filter(([, count]) => count > 0)
    .map(([text, count]) =>
      fill(text, {count: count.toLocaleString(), total: total.toLocaleString()}),
    );
  return [...sentences, _('Everything else stays as it is.')].join(' ');
}

/** The icon, the title and the description. */
function describe(draft: Draft, isUnsaved: boolean): [string, string, string] {
  if (draft.sections.every(({nameColumns}) => nameColumns.length === 0))
    return ['view-list-symbolic', _('No Name Column'), describeNoColumn(draft.sections)];
  if (isUnsaved) return ['object-select-symbolic', _('Ready to Save'), describeChanges(draft)];
  return draft.findings.tally.digest === 0
    ? ['object-select-symbolic', _('Nothing to Change'), _('Every name stays as it is.')]
    : ['object-select-symbolic', _('All Saved'), _('The file has every change.')];
}

/** What is left when there is nothing to ask: what will change, and Save. */
export class SummaryView extends Adw.Bin {
  static {
    GObject.registerClass(
      {
        GTypeName: 'NameifySummaryView',
        Template: templateOf(template),
        InternalChildren: ['page', 'main', 'changes', 'groups'],
      },
      this,
    );
  }

  declare private readonly _page: Adw.StatusPage;
  declare private readonly _main: Gtk.Button;
  declare private readonly _changes: Gtk.Button;
  declare private readonly _groups: Gtk.ListBox;

  constructor(private readonly showTopic: (key: string) => void) {
    super({focusable: true});
  }

  display(draft: Draft, isUnsaved: boolean, topics: readonly Topic[]): void {
    const hasColumns = draft.sections.some(({nameColumns}) => nameColumns.length > 0);
    const [icon, title, description] = describe(draft, isUnsaved);
    [this._page.icon_name, this._page.title, this._page.description] = [
      icon,
      title,
      escaped(description),
    ];
    setAccessibleName(this, `${title}. ${description}`);
    this._main.label = hasColumns ? _('_Save') : _('Choose Co_lumns…');
    this._main.action_name = hasColumns ? 'win.save' : 'win.reading';
    this._main.visible = isUnsaved || !hasColumns;
    this._changes.visible = draft.findings.tally.count('changed') > 0;
    for (const row of childrenOf(this._groups)) this._groups.remove(row);
    for (const topic of topics) {
      if (topic.kind !== 'group') continue;
      const row = new Adw.ActionRow({
        title: escaped(nameGroup(topic.key)),
        subtitle: escaped(describeGroup(topic.key)),
        activatable: true,
      });
      row.add_suffix(
        new Gtk.Label({
          label: topic.rows.size.toLocaleString(),
          css_classes: ['dim-label', 'numeric'],
        }),
      );
      row.add_suffix(new Gtk.Image({icon_name: 'go-next-symbolic'}));
      setAccessibleName(row, `${nameGroup(topic.key)}: ${countRows(topic.rows.size)}`);
      row.connect('activated', () => this.showTopic(topic.key));
      this._groups.append(row);
    }
    this._groups.visible = this._groups.get_first_child() !== null;
  }

  /** The focus goes to the page and not to Save, so that one Enter too many does nothing. */
  focusMain(): void {
    this.grab_focus();
  }
}
