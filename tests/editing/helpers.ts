import fc from 'fast-check';
import * as editing from '../../src/editing/editor.js';
import {caretAt} from '../../src/editing/field.js';
import {rulesOf} from '../../src/editing/formatter.js';
import {step} from '../../src/editing/offsets.js';

/** An entry with no widget: it makes of each act the edit that GTK would. */
export class Typist {
  editor = editing.adopt('', caretAt(0));
  refused = [];
  overwrites = false;
  limit = Infinity;

  constructor(formatter) {
    this.use(formatter);
  }

  use(formatter) {
    this.rules = rulesOf(formatter, (shown) => shown.length <= this.limit, fail);
    this.change(editing.refresh);
  }

  change(next) {
    this.editor = next(this.editor, this.rules) ?? this.editor;
  }

  get field() {
    return this.editor.field;
  }

  get value() {
    return editing.valueOf(this.editor, this.rules);
  }

  get complete() {
    return editing.isComplete(this.editor, this.rules);
  }

  /** Caret notation: `|` is the caret and `^` the other end of a selection. */
  get state() {
    const {anchor, caret} = this.field.selection;
    const units = [...this.field.shown.split(''), ''];
    if (anchor !== caret) units[anchor] = `^${units[anchor]}`;
    units[caret] = `|${units[caret]}`;
    return units.join('');
  }

  /** The selection, or else the character that lies in `direction`. */
  range(direction) {
    const {shown, selection} = this.field;
    const beside = direction ? step(shown, selection.caret, direction) : selection.caret;
    const other = selection.anchor === selection.caret ? beside : selection.anchor;
    const clamped = Math.max(0, Math.min(other, shown.length));
    return {start: Math.min(clamped, selection.caret), end: Math.max(clamped, selection.caret)};
  }

  insert(edit, source = 'caret') {
    const {editor, refusal} = editing.insert(this.editor, edit, source, this.rules);
    this.editor = editor;
    if (refusal) this.refused.push(refusal.text);
  }

  erase(direction, action) {
    const edit = {...this.range(direction), text: ''};
    const {anchor, caret} = this.field.selection;
    if (edit.start === edit.end) return;
    this.editor = editing.remove(this.editor, edit, anchor === caret ? action : 'cut', this.rules);
  }

  /** A string is typed key by key; a function acts on the typist. */
  act(...steps) {
    for (const one of steps) {
      if (typeof one === 'function') one(this);
      else for (const text of one) this.insert({...this.range(this.overwrites ? 1 : 0), text});
    }
    return this;
  }
}

export const select = (anchor, caret) => (typist) =>
  typist.change((editor) => editing.withSelection(editor, {anchor, caret}));
export const at = (caret) => select(caret, caret);
export const end = (typist) => at(typist.field.shown.length)(typist);
export const paste = (text) => (typist) => typist.insert({...typist.range(0), text});
export const backspace = (typist) => typist.erase(-1, 'backspace');
export const del = (typist) => typist.erase(1, 'delete');
export const overwrite = (typist) => (typist.overwrites = true);
export const limit = (length) => (typist) => (typist.limit = length);
export const use = (formatter) => (typist) => typist.use(formatter);
export const finish = (typist) => typist.change(editing.finish);
export const load = (text) => (typist) => typist.change((_, rules) => editing.load(text, rules));
const undoOrRedo = (way) => (typist) =>
  typist.change((editor, rules) => editing.undoOrRedo(editor, way, rules));
export const [undo, redo] = [undoOrRedo('undo'), undoOrRedo('redo')];
export const program = (start, to, text) => (typist) =>
  typist.insert({start, end: to, text}, 'program');
export const setText = (text) => (typist) => program(0, typist.field.shown.length, text)(typist);

/** A spec for each group of rows. A row is a formatter, steps, and the state that they lead to. */
export function table(groups) {
  for (const [title, rows] of Object.entries(groups)) {
    it(title, () => {
      rows.forEach(([formatter, ...steps], i) => {
        const {state} = new Typist(formatter).act(...steps.slice(0, -1));
        expect(state)
          .withContext(`row ${i + 1}`)
          .toBe(steps.at(-1));
      });
    });
  }
}

/** The same for rows that end in the state, the value, and whether that is complete. */
export function valueTable(groups) {
  for (const [title, rows] of Object.entries(groups)) {
    it(title, () => {
      rows.forEach(([formatter, ...steps], i) => {
        const {state, value, complete} = new Typist(formatter).act(...steps.slice(0, -3));
        // Which kind of space a locale takes differs between versions of ICU.
        expect([state.replace(/\s/g, ' '), value, complete])
          .withContext(`row ${i + 1}`)
          .toEqual(steps.slice(-3));
      });
    });
  }
}

export const times = (count, act) => Array(count).fill(act);

/** What a formatter refuses in the course of some steps. */
export const refusedOf = (formatter, ...steps) => new Typist(formatter).act(...steps).refused;

export function holds(...args) {
  const details = fc.check(fc.property(...args), {seed: 9, numRuns: 300});
  expect(fc.defaultReportMessage(details)).toBeUndefined();
}
