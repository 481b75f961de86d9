import {CellEditor, type Ending} from './cell-editor.js';
import type {TableView} from './view/table-view.js';

export interface EditingListener {
  /** `texts` are by the cell's place among the name columns. */
  setTexts(row: number, texts: ReadonlyMap<number, string>): void;
  refused(text: string): void;
}

/** Puts an editor in the place of the current cell, and takes it away again. */
export class Editing {
  private stop: ((how: Ending) => void) | undefined;

  constructor(private readonly listener: EditingListener) {}

  get isActive(): boolean {
    return this.stop !== undefined;
  }

  start(view: TableView): void {
    this.end('left');
    const row = view.list.selected;
    if (row === undefined) return;
    view.list.goTo(row, true);
    const widget = view.currentCell;
    if (!widget) return;
    const {nameColumns} = view.section;
    const cells = view.draft
      .cells(row)
      .map(({after}, place) => ({place, column: nameColumns[place]!, text: after}))
      .filter(({place}) => view.isNarrow || place === view.place)
      .filter(({column}) => view.draft.isEditable(row, column.index));
    if (cells.length === 0) return widget.error_bell();
    const stop = (how: Ending): void => {
      if (this.stop !== stop) return;
      this.stop = undefined;
      const texts = how === 'cancel' ? new Map<number, string>() : editor.texts(how === 'apply');
      // Move the focus to the row before the entry is removed, or the window would lose it.
      if (how !== 'left' || editor.get_focus_child())
        widget.get_parent()?.get_parent()?.grab_focus();
      widget.remove(editor);
      widget.get_first_child()!.visible = true;
      if (texts.size > 0) this.listener.setTexts(row, texts);
      if ((how === 'next' || how === 'previous') && view.moveBy(how === 'next' ? 1 : -1))
        this.start(view);
    };
    const editor: CellEditor = new CellEditor(cells, view.draft.rulesOf(row).options, {
      end: stop,
      refused: (text) => this.listener.refused(text),
    });
    this.stop = stop;
    widget.get_first_child()!.visible = false;
    widget.append(editor);
    editor.focusOn(view.place);
  }

  end(how: Ending): void {
    this.stop?.(how);
  }
}
