// Prints, as JSON, what a screen reader is shown of the running applications.
import Atspi from 'gi://Atspi?version=2.0';

/** Each takes several calls over the bus, and a long list's rows are all alike. */
const MAX_CHILDREN = 16;

function rightEdge(accessible) {
  if (!accessible.get_interfaces().includes('Component')) return undefined;
  const {x, width} = accessible.get_extents(Atspi.CoordType.WINDOW);
  return x + width;
}

function collect(accessible, found) {
  const states = accessible.get_state_set();
  const role = Object.keys(Atspi.Role).find((key) => Atspi.Role[key] === accessible.get_role());
  const hasText = accessible.get_interfaces().includes('Text');
  found.push({
    role,
    name: accessible.get_name(),
    text: hasText
      ? Atspi.Text.prototype.get_text.call(accessible, 0, accessible.get_character_count())
      : undefined,
    right: rightEdge(accessible),
    focused: states.contains(Atspi.StateType.FOCUSED),
  });
  for (let i = 0; i < Math.min(accessible.get_child_count(), MAX_CHILDREN); i++) {
    const child = accessible.get_child_at_index(i);
    if (child) collect(child, found);
  }
  return found;
}

Atspi.init();
globalThis.print(JSON.stringify(collect(Atspi.get_desktop(0), [])));
