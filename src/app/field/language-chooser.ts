import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import {whileBlocked} from '../../entry/signals.js';
import {_} from '../../i18n.js';
import {type LanguageChoice, languageChoices} from '../../messages/languages.js';
import {WrapLayout} from '../widgets/wrap-layout.js';
import {setAccessibleName} from '../widgets/widgets.js';
import type {FieldRules} from './field-rules.js';

/** Chooses the language whose rules apply to the names. */
export class LanguageChooser extends Gtk.Box {
  static {
    GObject.registerClass({GTypeName: 'NameifyLanguageChooser'}, this);
  }

  private choices: readonly LanguageChoice[] = [];
  private namesLocale: string | undefined;
  private readonly dropDown = new Gtk.DropDown({
    enable_search: true,
    expression: Gtk.PropertyExpression.new(Gtk.StringObject.$gtype, null, 'string'),
  });
  private readonly onSelected: number;

  constructor(private readonly rules: FieldRules) {
    super();
    this.set_layout_manager(new WrapLayout());
    this.append(new Gtk.Label({label: _('Language of the names'), css_classes: ['dim-label']}));
    this.append(this.dropDown);
    for (const widget of [this.dropDown, this.dropDown.get_first_child()!])
      setAccessibleName(widget, _('Language of the names'));
    this.onSelected = this.dropDown.connect('notify::selected', () => {
      const choice = this.choices[this.dropDown.selected];
      if (choice) rules.chooseLanguage(choice[0]);
    });
    rules.subscribe(() => this.refresh());
    this.refresh();
  }

  private refresh(): void {
    const {language, namesLocale} = this.rules;
    const indexOfChosen = (): number => this.choices.findIndex(([tag]) => tag === language);
    whileBlocked(this.dropDown, [this.onSelected], () => {
      if (indexOfChosen() < 0 || namesLocale !== this.namesLocale) {
        this.namesLocale = namesLocale;
        this.choices = languageChoices(language, namesLocale);
        this.dropDown.model = Gtk.StringList.new(this.choices.map(([, name]) => name));
      }
      this.dropDown.selected = indexOfChosen();
    });
  }
}
