import type Gtk from 'gi://Gtk?version=4.0';
import type {Formatter} from '../editing/formatter.js';
import {Attachment} from './attachment.js';
import {partsOf} from './parts.js';

export interface FormatterOptions {
  /** Called, after the error bell, with what the user typed, pasted or dropped in vain. */
  readonly onRefused?: (text: string, reason: 'formatter' | 'max-length') => void;
}

export interface FormatterHandle {
  /** The text as the user typed it. */
  readonly typed: string;
  /** While false, the entry shows the text as typed and refuses nothing. */
  enabled: boolean;
  /** Setting it formats the typed text anew, and keeps the history. */
  formatter: Formatter;
  /** Returns whether there was a step to undo. */
  undo(): boolean;
  /** Returns whether there was a step to redo. */
  redo(): boolean;
  /** Makes the entry a plain one again, with the text that it shows. */
  detach(): void;
}

const attachments = new WeakMap<Gtk.Widget, Attachment>();

function checked(formatter: Formatter): Formatter {
  if (typeof formatter === 'function') return formatter;
  throw new TypeError('A formatter must be a function from string to string, such as personName()');
}

/** Makes `editable` show `formatter(what the user typed)`, in place of any earlier formatter. */
export function attachFormatter(
  editable: Gtk.Editable,
  formatter: Formatter,
  {onRefused}: FormatterOptions = {},
): FormatterHandle {
  const parts = partsOf(editable);
  const settings = {formatter: checked(formatter), enabled: true, onRefused};
  const earlier = attachments.get(parts.owner)?.detach();
  const attachment = new Attachment(parts, settings, earlier);
  attachments.set(parts.owner, attachment);
  attachment.reformat();
  return {
    get typed() {
      return attachment.typed;
    },
    get enabled() {
      return settings.enabled;
    },
    set enabled(value) {
      settings.enabled = value;
      attachment.reformat();
    },
    get formatter() {
      return settings.formatter;
    },
    set formatter(value) {
      settings.formatter = checked(value);
      attachment.reformat();
    },
    undo: () => attachment.travel('undo'),
    redo: () => attachment.travel('redo'),
    detach: () => void attachment.detach(),
  };
}
