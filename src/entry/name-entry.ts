import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import {personName} from '../names/formatters.js';
import {systemLocale} from '../system-locale.js';
import {type FormatterHandle, attachFormatter} from './attach-formatter.js';

// Not Gtk.Entry.ConstructorProperties, which later versions of the @girs declarations renamed.
type NameEntryProperties = Partial<Gtk.Entry> & {locale?: string};

/** A `Gtk.Entry` that formats people's names. In a `.ui` file its class is `NameEntry`. */
export class NameEntry extends Gtk.Entry {
  static {
    GObject.registerClass(
      {
        GTypeName: 'NameEntry',
        Properties: {
          locale: GObject.ParamSpec.string(
            'locale',
            'Locale',
            "The names' language, as a BCP 47 or POSIX tag; empty for the system's",
            GObject.ParamFlags.READWRITE,
            '',
          ),
        },
        Signals: {refused: {param_types: [GObject.TYPE_STRING, GObject.TYPE_STRING]}},
      },
      this,
    );
  }

  // Properties are set before field initialisers run, which would then reset these.
  declare private tag?: string;
  declare private handle?: FormatterHandle;

  constructor(properties: NameEntryProperties = {}) {
    super(properties);
    if (this.input_purpose === Gtk.InputPurpose.FREE_FORM)
      this.input_purpose = Gtk.InputPurpose.NAME;
    this.attach();
  }

  get formatting(): FormatterHandle {
    return this.attach();
  }

  get locale(): string {
    return this.tag ?? '';
  }

  set locale(tag: string | null) {
    if ((tag ?? '') === this.locale) return;
    const formatter = personName({locale: tag || systemLocale()});
    this.tag = tag ?? '';
    if (this.handle) this.handle.formatter = formatter;
    this.notify('locale');
  }

  private attach(): FormatterHandle {
    this.handle ??= attachFormatter(this, personName({locale: this.locale || systemLocale()}), {
      onRefused: (text, reason) => this.emit('refused', text, reason),
    });
    return this.handle;
  }
}
