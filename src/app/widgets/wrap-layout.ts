import GObject from 'gi://GObject?version=2.0';
import Gdk from 'gi://Gdk?version=4.0';
import Gtk from 'gi://Gtk?version=4.0';
import {childrenOf} from './widgets.js';

const SPACING = 6;
const {HORIZONTAL, VERTICAL} = Gtk.Orientation;

interface Line {
  readonly y: number;
  width: number;
  height: number;
  readonly places: {child: Gtk.Widget; x: number; width: number}[];
}

const shownIn = (widget: Gtk.Widget): Gtk.Widget[] =>
  childrenOf(widget).filter((child) => child.should_layout());

function breakLines(widget: Gtk.Widget, room: number): Line[] {
  const lines: Line[] = [];
  for (const child of shownIn(widget)) {
    const [least, natural] = child.measure(HORIZONTAL, -1);
    const width = Math.max(least, Math.min(natural, room));
    let line = lines.at(-1);
    if (!line || line.width + SPACING + width > room)
      lines.push(
        (line = {
          y: line ? line.y + line.height + SPACING : 0,
          width: -SPACING,
          height: 0,
          places: [],
        }),
      );
    line.places.push({child, x: line.width + SPACING, width});
    line.width += SPACING + width;
    line.height = Math.max(line.height, child.measure(VERTICAL, width)[1]);
  }
  return lines;
}

/** Sets children out like words in a paragraph, as Adw.WrapLayout does from libadwaita 1.7 on. */
export class WrapLayout extends Gtk.LayoutManager {
  static {
    GObject.registerClass({GTypeName: 'NameifyWrapLayout'}, this);
  }

  constructor(private readonly isCentred = false) {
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
    const last = breakLines(
      widget,
      orientation === VERTICAL && forSize >= 0 ? forSize : Infinity,
    ).at(-1);
    if (!last) return [0, 0, -1, -1];
    if (orientation === VERTICAL) return [last.y + last.height, last.y + last.height, -1, -1];
    const least = Math.max(...shownIn(widget).map((child) => child.measure(HORIZONTAL, -1)[0]));
    return [least, last.width, -1, -1];
  }

  override vfunc_allocate(widget: Gtk.Widget, room: number): void {
    const isMirrored = widget.get_direction() === Gtk.TextDirection.RTL;
    for (const {y, height, places, width: used} of breakLines(widget, room)) {
      const indent = this.isCentred ? Math.max(0, room - used) >> 1 : 0;
      for (const {child, x, width} of places)
        child.size_allocate(
          Object.assign(new Gdk.Rectangle(), {
            x: isMirrored ? room - indent - x - width : indent + x,
            y,
            width,
            height,
          }),
          -1,
        );
    }
  }
}
