import Gtk from 'gi://Gtk?version=4.0';
import fc from 'fast-check';
import {LazyRow, factoryOf} from '../../../src/app/widgets/lazy-row.js';
import {RowList} from '../../../src/app/widgets/row-list.js';
import {childrenOf} from '../../../src/app/widgets/widgets.js';
import {showWindow} from '../../support/gtk.js';

const anyRows = fc
  .tuple(fc.nat(900), fc.nat(900), fc.constantFrom(0, 1, 2, 50, 500), fc.constantFrom(1, 1, 3))
  .map(([length, gap, size, step]) =>
    Uint32Array.from({length}, (_, i) => i * step).filter((row) => row < gap || row >= gap + size),
  );

describe('A list of rows', () => {
  it('has the right row in each place after any change, wherever it was scrolled to', async () => {
    const view = new Gtk.ListView({factory: factoryOf(() => new LazyRow(() => {}))});
    const list = new RowList(view, true);
    view.model = list.selection;
    const window = await showWindow(new Gtk.ScrolledWindow({child: view, height_request: 200}));
    const steps = fc.tuple(fc.constantFrom('update', 'restart'), anyRows, fc.nat(900));
    const faults = [];
    for (const [i, [how, rows, target]] of fc.sample(steps, {seed: 1, numRuns: 80}).entries()) {
      list[how](rows);
      list.model.reveal();
      const held = childrenOf(view).map((item) => item.get_first_child().row);
      const isInOrder = held.every((row, at) => rows.includes(row) && !(row <= held[at - 1]));
      if (!isInOrder || (rows.length > 0 && !held.includes(list.selected))) faults.push([i, how]);
      list.goTo(target, false);
    }
    list.dismantle();
    window.destroy();
    expect(faults).toEqual([]);
  });
});
