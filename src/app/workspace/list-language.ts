import {_} from '../../i18n.js';
import {describeNamesLanguage} from '../../messages/names-language.js';
import type {Document} from '../files/document.js';
import type {Shell} from './shell.js';
import {Banner} from '../widgets/banner.js';

/** Gives the field a list's own language, and says so if that was taken from the names. */
export class ListLanguage {
  private readonly banner = new Banner();
  private announced: string | undefined;

  constructor(
    private readonly shell: Pick<Shell, 'fieldRules' | 'frame' | 'attempt'>,
    private readonly document: Document,
  ) {
    shell.frame.addBanner(this.banner);
  }

  follow(isOther: boolean): void {
    const {shell, document} = this;
    const namesLocale = document.draft?.namesLocale;
    const choose = (tag: string): void => shell.attempt(document.chooseLanguage(tag));
    // Typed names follow the user's usual language.
    shell.fieldRules.followList(
      document.source ? {chosen: document.language, namesLocale, choose} : undefined,
    );
    if (!isOther && namesLocale === this.announced) return;
    this.announced = namesLocale;
    if (namesLocale === undefined) return this.banner.set_visible(false);
    this.banner.announce(describeNamesLanguage([namesLocale]), _('Chan_ge…'), 'win.reading');
  }
}
