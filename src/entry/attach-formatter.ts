import type Gtk from 'gi://Gtk?version=4.0';
import {finish, load, undoOrRedo, valueOf} from '../editing/editor.js';
import {type Formatter, isText} from '../editing/formatter.js';
import {Attachment} from './attachment.js';
import {watchFinishing} from './finishing.js';
import {widgetsOf} from './editable-widgets.js';
import {readText} from './text-access.js';
import {takeOverUndo} from './workarounds/undo-keys.js';

export interface FormatterOptions {
  /** Called, after the error bell, with what the user typed, pasted or dropped in vain. */
  readonly onRefused?: (text: string, reason: 'formatter' | 'max-length') => void;
}

export interface FormatterHandle {
  /** The text as the user typed it. */
  readonly typed: string;
  /** What to store: the finished name, a pattern's text without its literals, or else the text. */
  readonly value: string;
  /** False while a pattern has an empty slot. */
  readonly complete: boolean;
  /** While false, the entry shows the text as typed and refuses nothing. */
  enabled: boolean;
  /** Setting it formats the typed text anew, and keeps the history. */
  formatter: Formatter;
  /** Shows a stored value, a name just as it is, and leaves nothing to undo. */
  load(text: string): void;
  /** Takes a name as complete, as Enter and leaving the entry do. It is one step to undo. */
  finish(): void;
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
  const widgets = widgetsOf(editable);
  let [current, enabled] = [checked(formatter), true];
  const earlier = attachments.get(widgets.owner)?.detach();
  const attachment = new Attachment(widgets, onRefused, earlier);
  attachments.set(widgets.owner, attachment);
  const reformat = (): void => attachment.use(enabled ? current : null);
  const go = (way: 'undo' | 'redo'): boolean =>
    widgets.text.get_editable() &&
    attachment.change((editor, rules) => undoOrRedo(editor, way, rules));

  const handle: FormatterHandle = {
    get typed() {
      return attachment.read().field.typed;
    },
    get value() {
      return valueOf(attachment.read(), attachment.rules);
    },
    get complete() {
      return attachment.rules.mask?.isComplete(readText(widgets.text)) ?? true;
    },
    get enabled() {
      return enabled;
    },
    set enabled(value) {
      enabled = value;
      reformat();
    },
    get formatter() {
      return current;
    },
    set formatter(value) {
      current = checked(value);
      reformat();
    },
    load(text) {
      if (!isText(text))
        throw new TypeError('load() needs a string, with no null character or lone surrogate');
      if (!attachment.change((_old, rules) => load(text, rules))) widgets.text.set_text(text);
    },
    finish: () => void attachment.change(finish),
    undo: () => go('undo'),
    redo: () => go('redo'),
    detach: () => void attachment.detach(),
  };
  takeOverUndo(widgets.text, attachment.connections, go);
  watchFinishing(widgets, attachment.connections, () => handle.finish());
  reformat();
  return handle;
}
