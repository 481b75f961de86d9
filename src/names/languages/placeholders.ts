import {entriesOf} from './language.js';

// What people write where they have no name to give, in lower case.

/** Nobody is called by these words, so they are placeholders beside a name too. */
export const PLACEHOLDERS = `
  unknown, unnamed, unspecified, unidentified, unassigned, unavailable, undisclosed, undefined,
  anonymous, redacted, withheld, not applicable, not available, not known, not given,
  not provided, not specified, not stated, not listed, not recorded, not reported, not disclosed,
  not set, not found, no name, no name given, no data, no surname, no last name, no first name, no middle name,
  name unknown, name withheld, to be announced, to be confirmed, to be determined, to be decided,
  unbekannt, anonym, keine angabe, keine angaben, nicht bekannt, nicht angegeben, entfällt,
  inconnu, inconnue, anonyme, non renseigné, non communiqué, sans nom, sans objet,
  desconocido, desconocida, anónimo, no aplica, no disponible, no consta, sin nombre, sin datos,
  sin dato, sin información, desconhecido, desconhecida, anônimo, não informado, nao informado,
  não se aplica, não consta, sem nome, sconosciuto, sconosciuta, anonimo, non disponibile,
  onbekend, anoniem, niet van toepassing, okänd, ukendt, ukjent, tuntematon, nieznany, nieznana,
  brak danych, neuvedeno, neznámý, ismeretlen, necunoscut, bilinmiyor, неизвестно, неизвестен,
  нет данных, не указано, невідомо`;

/** These could be part of a name, so they are placeholders only as the whole text. */
export const LONE_PLACEHOLDERS = `
  none, nobody, missing, empty, vacant, other, others, various, deleted, pending, tba, tbc, tbd,
  see above, see below, same as above,
  n/a, n/d, n.a, n.v.t, k.a, k. a, keine, aucun, aucune, néant, ninguno, ninguna, nenhum, nessuno,
  brak, нет`;

/** Only in the case that programs write: Na, Null and Nan are also names. */
export const PROGRAM_VALUES = 'NA, NULL, null, NaN, TRUE, FALSE';

const longestWordOf = (phrase: string): string =>
  phrase.split(/[ /.]/).reduce((longest, word) => (word.length >= longest.length ? word : longest));

/** One word of each, for filters. Those made of lone letters, as `n/a` is, have none. */
export const PLACEHOLDER_WORDS = entriesOf([PLACEHOLDERS, LONE_PLACEHOLDERS, PROGRAM_VALUES].join())
  .map(longestWordOf)
  .filter((word) => word.length > 1)
  .join();
