import Gtk from 'gi://Gtk?version=4.0';
import type {FormatterHandle} from '../attach-formatter.js';
import {
  type NameWidgetProperties,
  type Part,
  propertiesOf,
  registerNameWidget,
} from './name-properties.js';

/** A `Gtk.Entry` that formats people's names. In a `.ui` file its class is `NameEntry`. */
export class NameEntry extends Gtk.Entry {
  static {
    registerNameWidget('NameEntry', this);
  }

  // Not Gtk.Entry.ConstructorProperties, which later versions of the @girs declarations renamed.
  constructor(properties: Partial<Gtk.Entry> & NameWidgetProperties = {}) {
    super(properties);
    propertiesOf(this).start();
  }

  get formatting(): FormatterHandle {
    return propertiesOf(this).formatting;
  }

  get locale(): string {
    return propertiesOf(this).locale;
  }

  set locale(tag: string | null) {
    propertiesOf(this).setLocale(tag);
  }

  get part(): Part {
    return propertiesOf(this).part;
  }

  set part(part: Part | null) {
    propertiesOf(this).setPart(part);
  }

  get value(): string {
    return this.formatting.value;
  }

  set value(name: string | null) {
    propertiesOf(this).setValue(name);
  }
}
