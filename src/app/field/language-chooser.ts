import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import {whileBlocked} from '../../entry/ties.js';
import {_, fill} from '../../i18n.js';
import {LANGUAGES, languageOf} from '../../names/locale.js';
import {systemLocale} from '../../system-locale.js';
import type {UserRules} from '../../storage/user-rules.js';
import {WrapLayout} from '../widgets/wrap-layout.js';
import {setAccessibleName} from '../widgets/widgets.js';

interface Choice {
  readonly tag: string;
  readonly name: string;
}

function choicesWith(chosen: string): Choice[] {
  const system = languageOf(systemLocale());
  const locales = system === 'und' ? ['en'] : [system, 'en'];
  const names = new Intl.DisplayNames(locales, {type: 'language'});
  const nameOf = (tag: string): string => names.of(languageOf(tag)) ?? tag;
  const tags = new Set([...LANGUAGES, chosen].filter((tag) => tag !== '' && tag !== 'und'));
  const {compare} = new Intl.Collator(locales);
  return [
    {
      tag: '',
      name:
        system === 'und'
          ? _('System Language')
          : // Translators: {language} is the name of the desktop's language.
            fill(_('{language} (System)'), {language: nameOf(system)}),
    },
    {tag: 'und', name: _('Mixed or Other')},
    ...[...tags].map((tag) => ({tag, name: nameOf(tag)})).sort((a, b) => compare(a.name, b.name)),
  ];
}

/** Chooses the language whose rules apply to the names. */
export class LanguageChooser extends Gtk.Box {
  static {
    GObject.registerClass({GTypeName: 'NameifyLanguageChooser'}, this);
  }

  private choices: readonly Choice[] = [];
  private readonly dropDown = new Gtk.DropDown({
    enable_search: true,
    expression: Gtk.PropertyExpression.new(Gtk.StringObject.$gtype, null, 'string'),
  });
  private readonly onSelected: number;

  constructor(private readonly userRules: UserRules) {
    super();
    this.set_layout_manager(new WrapLayout());
    this.append(new Gtk.Label({label: _('Language of the names'), css_classes: ['dim-label']}));
    this.append(this.dropDown);
    for (const widget of [this.dropDown, this.dropDown.get_first_child()!])
      setAccessibleName(widget, _('Language of the names'));
    this.onSelected = this.dropDown.connect('notify::selected', () => {
      const choice = this.choices[this.dropDown.selected];
      if (choice) userRules.chooseLanguage(choice.tag);
    });
    this.refresh();
  }

  refresh(): void {
    const {language} = this.userRules;
    const indexOfChosen = (): number => this.choices.findIndex(({tag}) => tag === language);
    whileBlocked(this.dropDown, [this.onSelected], () => {
      if (indexOfChosen() < 0) {
        this.choices = choicesWith(language);
        this.dropDown.model = Gtk.StringList.new(this.choices.map(({name}) => name));
      }
      this.dropDown.selected = indexOfChosen();
    });
  }
}
