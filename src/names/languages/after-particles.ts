import {anyOf, entriesOf} from './language.js';

// The word after a particle often tells where the name is from, and so how the particle is written.

/** Latin plurals in -is, Italian plurals in -i, and the given names that Italians put after De. */
export const ITALIAN_AFTER_DE = anyOf(`
  (?!assis|paris|luis|solis|dinis|denis|genlis|bernis|pisis|ch[aâ]|bl)[a-z][a-z].*[^aeou]is,
  .*tteis, (?!medici|bardi|roberti).*(?:[cgnprstz][cgnprstz]|[lr]l|[cg]h|in|on|ol|rd)i,
  .*(?:cc|gg|pp|tt|zz|gli)o, .*zza, luca, lucia, marco, marino, maio, niro, palma, sica, simone,
  filippo, stefano, vito, gennaro, girolamo, martino, nicola, pasquale, falco, carlo, vincenzo,
  mita`);

/** Italian nouns, as against Spanish ones. */
export const ITALIAN_AFTER_DEL = anyOf(`
  .*(?:cc|gg|pp|tt|zz|ss|cchi)[eo], piero, bono, buono, grosso, monaco, nero, prete, giudice,
  mastro`);

/** Venetian and Portuguese family names; after any other Da comes a town. */
export const ITALIAN_AFTER_DA = anyOf(`
  col, costa, cruz, dalt, ponte, re, riva, rold, ros, silva`);

/** Houses and bynames from before particles were fixed in family names. */
export const ITALIAN_HOUSE = anyOf(`
  abate, abbate, aragona, arpino, bella, bicci, bondone, buoninsegna, cambio, castagno, cavour,
  chirico, cione, cosimo, cossa, credi, duccio, este, francesca, fredi, garbo, lampedusa,
  medici, mirandola, piombo, pisis, pollaiolo, pollaiuolo, porta, quercia, robbia, rovere,
  sarto, savoia, sellaio, vaga, verrocchio`);

/** Old spellings that Belgian family names kept and Dutch ones mostly lost; common Flemish ones. */
export const FLEMISH = anyOf(`
  .*a[eë][cgklmnrst].+, .*[^s]ae[nrt], .*[aeiouyn]ck(?:e|x|ere?), .*uy[bcdfgklpsv][a-z]*er?,
  .*(?:kx|cq|ghe|aert|sche|eele|oorde|puy), acker, backer, bock, broeck, bruyne, coninck,
  coster, damme, decker, meyer, neve, pauw, ridder, smedt, smet, sutter, vlieger, wever, wilde,
  wulf`);

/** Family names of New Netherland and their English spellings, which take Van. */
export const DUTCH_AMERICAN = anyOf(`
  allen, alstyne, arsdale, atta, brunt, buren, buskirk, camp, cleave, cleef, cleve, cortlandt,
  deusen, devanter, doren, dorn, dusen, duyn, dyke, dyne, etten, fleet, gundy, halen, hoesen,
  hollen, hook, horn, horne, kirk, meter, ness, nest, norman, nostrand, nuys, orden, patten,
  peebles, pelt, rensselaer, riper, sant, sciver, sickle, slyke, tassel, valkenburg,
  valkenburgh, vechten, vleck, voorhis, wagenen, wagoner, wert, winkle, wyck, zandt, zant`);

/**
 * Among English speakers Van has a capital four times in five. This leaves out Dutch spellings, and
 * the names that are best known from the Netherlands.
 */
export const NOT_PLAINLY_DUTCH = new RegExp(
  `^(?!.*(?:aa|ee|oo|ij|ui|oe|eu|sch)|(?:${entriesOf(`
    basten, berg, bommel, bronckhorst, dalen, dam, dongen, doesburg, egmond, eyck, gent,
    gogh, honthorst, leyden, mieris, nistelrooy, ostade, persie, rossum, vliet, wijk`).join(
    '|',
  )})$)....`,
);

/**
 * Among English speakers De and Da have a capital more often than not. This leaves out Dutch and French
 * spellings, and the names that are best known from abroad.
 */
export const NOT_PLAINLY_CONTINENTAL = new RegExp(
  `^(?!.*(?:aa|oo|ij|ui|oe|eu|au|ou|oi|ville|[^a-z])|(?:${entriesOf(`
    beer, berg, bruin, groot, jong, klerk, kock, villiers, vos, vries, wet, wit, witt, almeida, freitas,
    costa, gama, lima, oliveira, silva, balzac, cervantes, goya, havilland, sade, valera, vega,
    vere, vinci`).join('|')})$)...`,
);

/** All but what follows del in Spanish given names and in the best-known family names. */
export const NOT_AFTER_SPANISH_DEL = new RegExp(
  `^(?!(?:${entriesOf(`
    carmen, pilar, rosario, rocío, rocio, mar, consuelo, socorro, refugio, amor, toro, potro,
    bosque, castillo, sarto, verrocchio, piombo, pollaiolo, castagno, vaga`).join('|')})$)...`,
);

/** Portuguese family names, before which e is not an initial. */
export const PORTUGUESE_AFTER_E = anyOf(`
  albuquerque, almeida, castro, costa, cunha, melo, mello, sá, silva, sousa, souza, vasconcelos`);

/** The Elder and the Younger. */
export const EPITHET_AFTER_ARTICLE = anyOf(`
  ancien, aîné, vieux, vecchio, giovane, viejo, joven, mozo`);

/** Ends of Arabic compounds such as Salah al-Din. */
export const AFTER_ARTICLE_IN_GIVEN_NAME = anyOf(`
  din, deen, dine, dīn, dawla, islam`);
