import type {Language} from './language.js';
import {AFTER_ARTICLE_IN_GIVEN_NAME} from './after-particles.js';

// Romanised. Registers and team sheets give the article a capital, except inside a compound given
// name.
export const arabic: Language = {
  code: 'ar',
  particles: `
    Al-, El-, Al, El, Ben, Ould, bin, bint, ibn, Abd al-, ibn al-, bin al-, Abu al-`,
  exceptions: [{particles: 'al-, el-, ad-, ed-', before: AFTER_ARTICLE_IN_GIVEN_NAME}],
};
