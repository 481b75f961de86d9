import {mayBeOrganisation, namesOrganisation} from '../casing/around/organisations.js';
import {splitWords} from '../text/words.js';

/**
 * Whether a text names a firm or an institution, by a legal form or a word such as University, in
 * any case and language. What could as well be a person is not one.
 */
export const isOrganisation = (text: string): boolean =>
  mayBeOrganisation(text) && namesOrganisation(splitWords(text));
