import Adw from 'gi://Adw?version=1';
import GObject from 'gi://GObject?version=2.0';
import template from '../../../data/ui/preferences.ui';
import {_} from '../../i18n.js';
import type {UserRules} from '../../storage/user-rules.js';
import {bindKeys} from '../widgets/actions.js';
import {dialogsOf} from '../widgets/dialogs.js';
import {Toaster} from '../widgets/toaster.js';
import {templateOf} from '../widgets/widgets.js';
import {AnswersPage} from './answers-page.js';
import {SpellingsPage} from './spellings-page.js';

/** The window for what Nameify keeps: the user's spellings and answers. */
export class Preferences extends Adw.Window {
  static {
    GObject.registerClass(
      {
        GTypeName: 'NameifyPreferences',
        Template: templateOf(template),
        InternalChildren: ['toasts', 'pages'],
      },
      this,
    );
  }

  declare private readonly _toasts: Adw.ToastOverlay;
  declare private readonly _pages: Adw.ViewStack;

  constructor(userRules: UserRules) {
    super({default_width: 520});
    const [toaster, dialogs] = [new Toaster(this._toasts), dialogsOf(this)];
    const spellings = new SpellingsPage(userRules, toaster, dialogs);
    const answers = new AnswersPage(userRules, toaster, dialogs);
    const pages = [
      [spellings, _('_Spellings'), 'tools-check-spelling-symbolic'],
      [answers, _('_Answers'), 'document-open-recent-symbolic'],
    ] as const;
    for (const [page, title, icon] of pages)
      this._pages.add_titled_with_icon(page, null, title, icon).use_underline = true;
    spellings.entry.grab_focus();
    bindKeys(this, {'window.close': ['Escape']});

    const subscriptions = [
      userRules.subscribe(() => pages.forEach(([page]) => page.refresh())),
      userRules.answers.subscribe(() => answers.refresh()),
    ];
    this.connect('close-request', () => {
      for (const unsubscribe of subscriptions) unsubscribe();
      toaster.dismantle();
      return false;
    });
  }
}
