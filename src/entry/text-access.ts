import type Gtk from 'gi://Gtk?version=4.0';
import type {Edit} from '../editing/edit.js';
import type {Field, Selection} from '../editing/field.js';
import {firstBytes, toOffset, toPosition} from '../editing/offsets.js';
import {select} from './workarounds/reselection.js';

/** A Gtk.EntryBuffer silently cuts an insertion that would take it past this. */
const BUFFER_BYTES = 65534;

export function canHold(text: Gtk.Text, value: string): boolean {
  const limit = text.get_max_length();
  return (limit === 0 || toPosition(value) <= limit) && firstBytes(value, BUFFER_BYTES) === value;
}

export function readText(text: Gtk.Text): string {
  return text.get_text() ?? '';
}

/** The anchor's and the caret's position. Reading `selection-bound` takes several times as long. */
export function readPositions(text: Gtk.Text): [number, number] {
  const [selected, start, end] = text.get_selection_bounds();
  return selected && text.get_position() === start ? [end, start] : [start, end];
}

export function readSelection(text: Gtk.Text, value: string): Selection {
  const [anchor, caret] = readPositions(text);
  return {anchor: toOffset(value, anchor), caret: toOffset(value, caret)};
}

export function writeSelection(text: Gtk.Text, {shown, selection}: Field): void {
  const [anchor, caret] = [toPosition(shown, selection.anchor), toPosition(shown, selection.caret)];
  const [presentAnchor, presentCaret] = readPositions(text);
  // Selecting resets the input method, even when nothing moves.
  if (caret !== presentCaret || anchor !== presentAnchor) select(text, anchor, caret);
}

/** The deletion that GTK's positions stand for. A buffer takes a backward range to the end. */
export function rangeOf(value: string, from: number, to: number): Edit {
  return {start: toOffset(value, from), end: toOffset(value, to < from ? -1 : to), text: ''};
}
