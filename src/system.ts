// The build puts this in the place of GJS's `system` module, which reads the program's arguments as
// it loads, and so crashes if one is not UTF-8. Its older form reads them only when asked.
import type System from 'system';

export default (imports as unknown as {system: typeof System}).system;
