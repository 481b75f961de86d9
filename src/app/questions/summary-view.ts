import Adw from 'gi://Adw?version=1';
import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import template from '../../../data/ui/summary-view.ui';
import {_, fill, ngettext} from '../../i18n.js';
import type {Draft} from '../../lists/draft/draft.js';
import {countRows, describeGroup, nameGroup} from '../../messages/people.js';
import {describeNoColumn} from '../../messages/reviews.js';
import {describeChanges, describeColumns} from '../../messages/summary.js';
import {childrenOf, escaped, setAccessibleName, templateOf} from '../widgets/widgets.js';
import {ACCELERATORS} from '../widgets/shortcuts.js';
import type {Topic} from './topics.js';

/** The icon, the title and the description. */
function describe(draft: Draft, isUnsaved: boolean): [string, string, string] {
  if (draft.sections.every(({nameColumns}) => nameColumns.length === 0))
    return ['view-list-symbolic', _('No Name Column'), describeNoColumn(draft.sections)];
  const open = draft.findings.questions.open().length;
  // Translators: {count} is a number.
  const asks = ngettext('{count} Question Is Open', '{count} Questions Are Open', open);
  if (open > 0)
    return [
      'view-list-symbolic',
      fill(asks, {count: open.toLocaleString()}),
      describeChanges(draft),
    ];
  if (isUnsaved) return ['object-select-symbolic', _('Ready to Save'), describeChanges(draft)];
  return draft.findings.tally.digest === 0
    ? ['object-select-symbolic', _('Nothing to Change'), _('Every name stays as it is.')]
    : ['object-select-symbolic', _('All Saved'), _('The file has every change.')];
}

/** What saving will change and what it will leave, with the Save button. */
export class SummaryView extends Adw.Bin {
  static {
    GObject.registerClass(
      {
        GTypeName: 'NameifySummaryView',
        Template: templateOf(template),
        InternalChildren: ['page', 'save', 'choose', 'save_key', 'changes', 'columns', 'groups'],
      },
      this,
    );
  }

  declare private readonly _page: Adw.StatusPage;
  declare private readonly _save: Gtk.Button;
  declare private readonly _choose: Gtk.Button;
  declare private readonly _changes: Gtk.Button;
  declare private readonly _save_key: Gtk.Label;
  declare private readonly _columns: Gtk.ListBox;
  declare private readonly _groups: Gtk.ListBox;

  constructor(private readonly showTopic: (key: string) => void) {
    super({focusable: true});
    const [, key, modifiers] = Gtk.accelerator_parse(ACCELERATORS['win.save'][0]);
    this._save_key.label = Gtk.accelerator_get_label(key, modifiers);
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
    this._save.visible = isUnsaved && hasColumns;
    this._choose.visible = !hasColumns;
    this._changes.visible = draft.findings.tally.count('changed') > 0;
    this.showColumns(isUnsaved ? describeColumns(draft) : []);
    this.showGroups(topics);
  }

  /** The focus goes to the page and not to Save, so that one Enter too many does nothing. */
  focusMain(): void {
    this.grab_focus();
  }

  private showColumns(lists: readonly (readonly [string, string])[]): void {
    for (const row of childrenOf(this._columns)) this._columns.remove(row);
    for (const [title, names] of lists) {
      const row = new Adw.ActionRow({title: escaped(title), subtitle: escaped(names)});
      setAccessibleName(row, `${title}: ${names}`);
      this._columns.append(row);
    }
    this._columns.visible = lists.length > 0;
  }

  private showGroups(topics: readonly Topic[]): void {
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
}
