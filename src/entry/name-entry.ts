import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';
import type {Formatter} from '../editing/formatter.js';
import {personName} from '../names/formatters.js';
import {systemLocale} from '../system-locale.js';
import {type FormatterHandle, attachFormatter} from './attach-formatter.js';

type Part = '' | 'given' | 'family';

// Not Gtk.Entry.ConstructorProperties, which later versions of the @girs declarations renamed.
type NameEntryProperties = Partial<Gtk.Entry> & {locale?: string; part?: Part; value?: string};

const {READWRITE, EXPLICIT_NOTIFY} = GObject.ParamFlags;
const stringProperty = (name: string, nick: string, blurb: string): GObject.ParamSpec =>
  GObject.ParamSpec.string(name, nick, blurb, READWRITE | EXPLICIT_NOTIFY, '');

const formatterFor = (tag: string, part: Part): Formatter =>
  personName({locale: tag || systemLocale(), part: part || undefined});

/** A `Gtk.Entry` that formats people's names. In a `.ui` file its class is `NameEntry`. */
export class NameEntry extends Gtk.Entry {
  static {
    GObject.registerClass(
      {
        GTypeName: 'NameEntry',
        Properties: {
          locale: stringProperty(
            'locale',
            'Locale',
            "The names' language, as a BCP 47 or POSIX tag; empty for the system's",
          ),
          part: stringProperty('part', 'Part', 'given or family; empty for a whole name'),
          value: stringProperty('value', 'Value', 'The finished name; setting it loads a name'),
        },
        Signals: {refused: {param_types: [GObject.TYPE_STRING, GObject.TYPE_STRING]}},
      },
      this,
    );
  }

  // Properties are set before field initialisers run, which would then reset these.
  declare private tag?: string;
  declare private namePart?: Part;
  declare private notifiedValue?: string;
  declare private handle?: FormatterHandle;

  constructor(properties: NameEntryProperties = {}) {
    super(properties);
    if (this.input_purpose === Gtk.InputPurpose.FREE_FORM)
      this.input_purpose = Gtk.InputPurpose.NAME;
    this.notifyValue();
    this.connect('changed', () => this.notifyValue());
  }

  get formatting(): FormatterHandle {
    this.handle ??= attachFormatter(this, formatterFor(this.locale, this.part), {
      onRefused: (text, reason) => this.emit('refused', text, reason),
    });
    return this.handle;
  }

  get locale(): string {
    return this.tag ?? '';
  }

  set locale(tag: string | null) {
    if ((tag ?? '') !== this.locale) this.configure(tag ?? '', this.part, 'locale');
  }

  get part(): Part {
    return this.namePart ?? '';
  }

  set part(part: Part | null) {
    if ((part ?? '') !== this.part) this.configure(this.locale, part ?? '', 'part');
  }

  get value(): string {
    return this.formatting.value;
  }

  set value(name: string | null) {
    // A binding sends our own value back, perhaps while the user is still typing.
    if ((name ?? '') === this.value) return;
    this.formatting.load(name ?? '');
    this.notifyValue();
  }

  private configure(tag: string, part: Part, property: string): void {
    // First, so that a malformed option changes nothing.
    const formatter = formatterFor(tag, part);
    [this.tag, this.namePart] = [tag, part];
    if (this.handle) {
      this.handle.formatter = formatter;
      this.notifyValue();
    }
    this.notify(property);
  }

  private notifyValue(): void {
    const {value} = this;
    if (value === (this.notifiedValue ?? '')) return;
    this.notifiedValue = value;
    this.notify('value');
  }
}
