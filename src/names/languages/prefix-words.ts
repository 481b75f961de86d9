import {anyOf, setOf} from './language.js';

/** What follows Mac in names that usually have a second capital. */
export const GAELIC_AFTER_MAC = anyOf(`
  [dgnptvw].*, f(?!arlane).*, b(?:ride|rayne|ain), m.*, q(?:ueen|uarrie),
  al(?:l?ister|pine?|eese), arthur, a(?:dams?|skill|ndrew),
  c(?:a[bilnr].+|ol.+|or.+|ra.+|ul.+|aig)(?<![aio]),
  e(?:achern|achen|wan|wen|oin), h(?:ale|ugh),
  i(?:nn[ei]s|ntyre|saac), k(?:ay|enzie|enna|innon|eown|ellar),
  l(?:a[cirnu].+|e[ailnmo].+|ou.+), r(?:ae|itchie), s(?:h|w).+`);

/** What follows Mac in names that programs wrongly give a second capital: `MacHado`. */
export const NEVER_GAELIC_AFTER_MAC = anyOf(`
  h(?!ale|ugh|enry|arg|attie|ardy|arrie|olmes).*, i(?:[aeou](?!in$).*|k|l.*|[^a-z].*), e(?:[dkjy].*|ra|ri.*|o|l.*),
  a(?:luso|pagal|raeg|ri[ao]?|rena|ya|mo|dangdang|la|ck|[^a-z].*), o(?:n|mber|rra|vei), ron, ri, u(?:ra|ch|mber),
  c(?:hi.*|i[ao].*|arone), k(?:lin|le|lem|ie?wi.*|ow.*|ov.*|er|ert|ay?e[rv].*), .*(?:ov|ova|ová|wicz|ski|ska|czyk|vic|vić)`);

/** Georgian, Zulu and Xhosa names that begin with these letters. */
export const NOT_GAELIC_MC = anyOf(
  'mched.*, mchun.*, mchiz.*, mchith.*, mcebis.*, mcedis.*, mcinga, mcunu',
);

const NGUNI_CONSONANTS =
  '(?:n?[cdgjkqstxz]h?|[bfhlmnpwy]|[bp]h|m[bfpv]|[dh]l|ng[cqx]|n?tsh|[nt]y)w?';

/**
 * Words with the shape of a Zulu or Xhosa name, in which c is a click and every syllable ends in a
 * vowel: `Mcwabeni`. The few Gaelic names of that shape are left out.
 */
export const MC_WITH_CLICK = new RegExp(
  `^mc(?!hale|hone|wade|white|abe$|age$)h?w?[aeiou](?:${NGUNI_CONSONANTS}[aeiou])+$`,
);

/** Consonants that start Zulu and Xhosa clan names, and hardly ever follow Ma or Ka in one word. */
export const NGUNI_ONSET = /^(?:[dh]l|[bkpt]h|[cgnxz]w|g[cqx]|m[b-df-hj-np-tv-z]|n[cdgjkqtxz])/;

/** Family names that are often typed without their apostrophe, but with both capitals: `OBrien`. */
export const WITHOUT_APOSTROPHE = anyOf(`
  o'(?:br[iy][ae]n|b[oy].+|c[aol].+|d(?:o[nhw]|w|ri).+|dea|day|dell|far.+|fl.+|g[or].+|ha[gnlr].+),
  o'(?:ke[el].+|kane|lear.|loughlin|ma[hl].+|meara|ne[ai]ll?|r[ei][aig].+|rourke|sh.+|sull.+|toole),
  d'(?:a(?:gost|less|mat|mbros|mic|more|ngel|nton|rcy).*|onofrio|urso|souza|silva|cruz|costa),
  l'(?:heureux|esp[eé]rance|abb[eé]|ecuyer)`);

/** Words after whose apostrophe a new name begins. */
export const ELISIONS = setOf(`
  o, d, l, m, n, t, k, de, le, ke, tre, dell, dall, all, sant, degl, dagl, nell, mac, mc, о, д,
  л, м, н, ο, ντ`);

/** Arabic given names, in which the apostrophe is a letter: Ja'far. */
export const AFTER_ARABIC_APOSTROPHE = anyOf(
  '[aeiou].*, .?.?, far, fer, qub, koub, kub, men, min, tasem, taz, ban, lan',
);

/** Beginnings after which a typed capital is kept. */
export const PREFIXES = setOf(`
  mac, mc, nic, fitz, al, el, au, da, de, del, della, des, di, du, la, le, lo, lu, st, san,
  saint, van, vande, vanden, vander, von, ten, ter, ben, jo, lee, mary, ann, anne, мак, фиц,
  фіц, де, ди, ді, ла, ле, ван, μακ`);

/** Beginnings of names such as JeVaughn, whose capital is kept while the rest is being typed. */
export const GIVEN_NAME_PREFIXES = setOf('ja, je, ka, ke, ra, re, ro, ru, sha, ta, te, tre, ty');

/** Beginnings that some families write in lower case, joined to a capital: deGrasse, kaMpande. */
export const LOWER_PREFIXES = setOf(`
  al, da, de, del, dela, des, di, du, el, ka, la, le, ten, ter, van, vande, vanden, vander, von`);

/** Every beginning that a rule or an alternative looks for. */
export const BEGINNINGS = 'mc, mac, ij, fitz, van';
