import Adw from 'gi://Adw?version=1';
import GObject from 'gi://GObject?version=2.0';
import template from '../../../data/ui/start-page.ui';
import {templateOf} from '../widgets/widgets.js';

/** What stands below the name field while there is no list: Open, and room for the recent files. */
export class StartPage extends Adw.Bin {
  static {
    GObject.registerClass(
      {GTypeName: 'NameifyStartPage', Template: templateOf(template), Children: ['recent']},
      this,
    );
  }

  declare readonly recent: Adw.Bin;
}
