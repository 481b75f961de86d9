import GObject from 'gi://GObject?version=2.0';
import Gdk from 'gi://Gdk?version=4.0';
import Gtk from 'gi://Gtk?version=4.0';
import {childrenOf} from '../widgets/widgets.js';

const {HORIZONTAL, VERTICAL} = Gtk.Orientation;

/**
 * Stacks a scrolled question over the box of its people. The question gets all the height that it needs
 * at the present width, and scrolls only if the people would have no room. A scrolled window's own
 * natural height does not allow for text that wraps.
 */
export class TopicLayout extends Gtk.LayoutManager {
  static {
    GObject.registerClass({GTypeName: 'NameifyTopicLayout'}, this);
  }

  override vfunc_get_request_mode(): Gtk.SizeRequestMode {
    return Gtk.SizeRequestMode.CONSTANT_SIZE;
  }

  override vfunc_measure(
    widget: Gtk.Widget,
    orientation: Gtk.Orientation,
  ): [number, number, number, number] {
    const [above = 0, below = 0] = childrenOf(widget).map((one) => one.measure(orientation, -1)[0]);
    const least = orientation === HORIZONTAL ? Math.max(above, below) : above + below;
    return [least, least, -1, -1];
  }

  override vfunc_allocate(widget: Gtk.Widget, width: number, height: number): void {
    const [question, people] = childrenOf(widget) as [Gtk.ScrolledWindow, Gtk.Widget];
    const [, wanted] = question.child.measure(VERTICAL, width);
    const y = Math.min(wanted, height - people.measure(VERTICAL, -1)[0]);
    question.size_allocate(Object.assign(new Gdk.Rectangle(), {width, height: y}), -1);
    people.size_allocate(Object.assign(new Gdk.Rectangle(), {y, width, height: height - y}), -1);
  }
}
