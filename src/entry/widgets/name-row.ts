import Adw from 'gi://Adw?version=1';
import type {FormatterHandle} from '../attach-formatter.js';
import {
  type NameWidgetProperties,
  type Part,
  propertiesOf,
  registerNameWidget,
} from './name-properties.js';

/** An `Adw.EntryRow` that formats people's names. In a `.ui` file its class is `NameRow`. */
export class NameRow extends Adw.EntryRow {
  static {
    registerNameWidget('NameRow', this);
  }

  // Not Adw.EntryRow.ConstructorProperties, which later versions of the @girs declarations renamed.
  constructor(properties: Partial<Adw.EntryRow> & NameWidgetProperties = {}) {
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
