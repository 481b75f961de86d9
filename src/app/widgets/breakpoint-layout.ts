import GObject from 'gi://GObject?version=2.0';
import Gtk from 'gi://Gtk?version=4.0';

export type Width = 'narrow' | 'medium' | 'wide';

const {HORIZONTAL} = Gtk.Orientation;
/** The widths, in pixels, at which the medium and the wide layout start. */
const [MEDIUM, WIDE] = [640, 820];

/**
 * Lets its one child be given less width than it asks for, and says when the window
 * needs another layout, as Adw.Breakpoint does from libadwaita 1.4 on.
 */
export class BreakpointLayout extends Gtk.LayoutManager {
  static {
    GObject.registerClass({GTypeName: 'NameifyBreakpointLayout'}, this);
  }

  width: Width = 'wide';

  constructor(private readonly onChange: () => void) {
    super();
  }

  override vfunc_get_request_mode(): Gtk.SizeRequestMode {
    return Gtk.SizeRequestMode.HEIGHT_FOR_WIDTH;
  }

  override vfunc_measure(
    widget: Gtk.Widget,
    orientation: Gtk.Orientation,
    forSize: number,
  ): [number, number, number, number] {
    const child = widget.get_first_child()!;
    const [least, natural] = child.measure(HORIZONTAL, -1);
    if (orientation === HORIZONTAL) return [0, natural, -1, -1];
    const [leastHeight, naturalHeight] = child.measure(
      orientation,
      forSize < 0 ? -1 : Math.max(least, forSize),
    );
    return [leastHeight, naturalHeight, -1, -1];
  }

  override vfunc_allocate(widget: Gtk.Widget, room: number, height: number): void {
    const child = widget.get_first_child()!;
    child.allocate(Math.max(room, child.measure(HORIZONTAL, -1)[0]), height, -1, null);
    const width = room < MEDIUM ? 'narrow' : room < WIDE ? 'medium' : 'wide';
    if (width === this.width) return;
    this.width = width;
    // No widget may be added during a layout.
    setTimeout(this.onChange, 0);
  }
}
