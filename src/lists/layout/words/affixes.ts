import type {ColumnPart} from '../section.js';
import {share, wordSet, wordsOf} from './words.js';

export const isHonorific = wordSet(`
  mr mrs ms miss mx dr prof professor doctor rev revd reverend fr sir dame lord lady hon rt capt col
  maj lt sgt gen cllr master mister madam herr herrn frau dipl ing med rer nat phil habil mag m mme
  mlle monsieur madame me dhr mevr mw heer mevrouw ir drs sr sra srta señor señora don doña dra lic
  sig ra dott ssa avv pan pani mgr mudr judr inż bc bay bayan`);

export const isParticle = wordSet(`
  van de den der het t s te ten ter in op aan uit bij onder over voor vd v d von vom zu zum zur und
  auf dem am du des la le les l da das do dos di del della los las el al af av bin ben`);

export const isSuffixWord = wordSet(`
  jr sr jnr snr junior senior i ii iii iv v vi nd rd th esq phd ph d md m dds dmd dvm jd rn cpa mba
  ma ba bsc msc do pe obe mbe cbe qc kc ret sj`);

/** What the values of a column under "Title", "Prefix", "Suffix" or the like really are. */
export function affixPart(header: string, values: readonly string[]): ColumnPart | undefined {
  const filled = values.filter(Boolean).map(wordsOf);
  const having = (test: (word: string) => boolean): number =>
    share(filled, (words) => words.length > 0 && words.every(test));
  if (having(isParticle) >= 0.7 && having(isSuffixWord) < 0.7) return 'particle';
  if (having(isHonorific) >= 0.7 && having(isSuffixWord) < 1) return 'title';
  // Credentials are too many to list, but they are short.
  if (/suf+i[xjs]|post.?nom|achterv/i.test(header))
    return filled.length === 0 || having((word) => word.length <= 7) >= 0.7 ? 'suffix' : undefined;
  if (having(isSuffixWord) >= 0.7) return 'suffix';
  // These may well be empty in the rows that we look at.
  return filled.length === 0 && /voegsel|parti[ck]|infix|vorsatz/i.test(header)
    ? 'particle'
    : undefined;
}
