// Prints, as JSON, what a screen reader is shown of the running applications.
import Atspi from 'gi://Atspi?version=2.0';

/** Each takes several calls over the bus, and a long list's rows are all alike. */
const MAX_CHILDREN = 16;
const ROLES = new Map(
  Object.entries(Atspi.Role)
    .map(([name, role]) => [role, name])
    .reverse(),
);

function rightEdge(accessible) {
  const {x, width} = accessible.get_extents(Atspi.CoordType.WINDOW);
  return x + width;
}

function collect(accessible, found) {
  const states = accessible.get_state_set();
  const interfaces = accessible.get_interfaces();
  found.push({
    role: ROLES.get(accessible.get_role()),
    name: accessible.get_name(),
    text: interfaces.includes('Text')
      ? Atspi.Text.prototype.get_text.call(accessible, 0, accessible.get_character_count())
      : undefined,
    right: interfaces.includes('Component') ? rightEdge(accessible) : undefined,
    focused: states.contains(Atspi.StateType.FOCUSED),
  });
  const count = Math.min(accessible.get_child_count(), MAX_CHILDREN);
  for (let i = 0; i < count; i++) {
    const child = accessible.get_child_at_index(i);
    if (child) collect(child, found);
  }
  return found;
}

Atspi.init();
globalThis.print(JSON.stringify(collect(Atspi.get_desktop(0), [])));
