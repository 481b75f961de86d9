import GObject from 'gi://GObject?version=2.0';
import type Gtk from 'gi://Gtk?version=4.0';
import type {Formatter} from '../../editing/formatter.js';
import {personName} from '../../names/formatters.js';
import {systemLocale} from '../../system-locale.js';
import {type FormatterHandle, attachFormatter} from '../attach-formatter.js';
import {freeTypeName} from '../workarounds/bundled-copies.js';

export type Part = '' | 'given' | 'family';

/** What a name widget's constructor takes, beside the properties of its parent class. */
export interface NameWidgetProperties {
  locale?: string;
  part?: Part;
  value?: string;
}

const {READWRITE, EXPLICIT_NOTIFY} = GObject.ParamFlags;
const stringProperty = (name: string, nick: string, blurb: string): GObject.ParamSpec =>
  GObject.ParamSpec.string(name, nick, blurb, READWRITE | EXPLICIT_NOTIFY, '');

const formatterFor = (tag: string, part: Part): Formatter =>
  personName({locale: tag || systemLocale(), part: part || undefined});

/** Registers a widget class with a name's properties and its `refused` signal. */
export function registerNameWidget(name: string, widgetClass: new () => Gtk.Widget): void {
  const locale = "The names' language, as a BCP 47 or POSIX tag; empty for the system's";
  GObject.registerClass(
    {
      GTypeName: freeTypeName(name),
      Properties: {
        locale: stringProperty('locale', 'Locale', locale),
        part: stringProperty('part', 'Part', 'given or family; empty for a whole name'),
        value: stringProperty('value', 'Value', 'The finished name; setting it loads a name'),
      },
      Signals: {refused: {param_types: [GObject.TYPE_STRING, GObject.TYPE_STRING]}},
    },
    widgetClass,
  );
}

/** The state behind the properties of a `NameEntry` or a `NameRow`. */
export class NameProperties {
  locale = '';
  part: Part = '';
  private notifiedValue = '';
  private handle?: FormatterHandle;

  constructor(private readonly widget: Gtk.Widget & Gtk.Editable) {}

  /** Attached when it is first needed, so that the text is formatted by the final locale. */
  get formatting(): FormatterHandle {
    this.handle ??= attachFormatter(this.widget, formatterFor(this.locale, this.part), {
      onRefused: (text, reason) => this.widget.emit('refused', text, reason),
    });
    return this.handle;
  }

  /** Call it once the widget is constructed. */
  start(): void {
    this.notifyValue();
    this.widget.connect('changed', () => this.notifyValue());
  }

  setLocale(tag: string | null): void {
    if ((tag ?? '') !== this.locale) this.configure(tag ?? '', this.part, 'locale');
  }

  setPart(part: Part | null): void {
    if ((part ?? '') !== this.part) this.configure(this.locale, part ?? '', 'part');
  }

  setValue(name: string | null): void {
    this.formatting.value = name ?? '';
    this.notifyValue();
  }

  private configure(tag: string, part: Part, property: string): void {
    // First, so that a malformed option changes nothing.
    const formatter = formatterFor(tag, part);
    [this.locale, this.part] = [tag, part];
    if (this.handle) {
      this.handle.formatter = formatter;
      this.notifyValue();
    }
    this.widget.notify(property);
  }

  private notifyValue(): void {
    const {value} = this.formatting;
    if (value === this.notifiedValue) return;
    this.notifiedValue = value;
    this.widget.notify('value');
  }
}

const propertiesByWidget = new WeakMap<object, NameProperties>();

/** Not a field of the widget, since GObject sets properties before field initialisers run. */
export function propertiesOf(widget: Gtk.Widget & Gtk.Editable): NameProperties {
  if (!propertiesByWidget.has(widget)) propertiesByWidget.set(widget, new NameProperties(widget));
  return propertiesByWidget.get(widget)!;
}
