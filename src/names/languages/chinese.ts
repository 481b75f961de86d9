import type {Language} from './language.js';

// Romanised. Pinyin joins the given name; Taiwan and Hong Kong hyphenate it.
export const chinese: Language = {
  code: 'zh',
  noForeignParticles: true,
  hyphenatedSyllables: true,
};
