import type {Language} from './language.js';

// A preposition names the farm.
export const icelandic: Language = {
  code: 'is',
  particles: 'frá, á, í, úr',
  joiners: 'og',
  legalForms: 'ehf., ohf., hf.?',
  institutions: 'Háskóli, Háskólinn',
  institutionEndings: 'félag, félagið',
};
