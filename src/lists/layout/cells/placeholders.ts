// What people and programs write where they have no name.
import {lowerCase} from '../../../names/text/fold-case.js';

/** In any case. The list is model-written. */
const WORDS = new Set(
  `n/a, n.a., n/d, n/k, tba, tbc, tbd, k.a., k. a., n.n., n. n., s/d, s/n, s/i, unk, none, empty,
  unknown, not known, name unknown, unnamed, no name, noname, not applicable, not available, not given,
  not provided, not specified, not stated, not reported, not recorded, not listed, not set, no data,
  unspecified, unidentified, unassigned, undefined, undisclosed, withheld, name withheld, redacted, deleted,
  missing, vacant, anonymous, anon., pending, unbekannt, keine, keine angabe, entfällt, anonym, inconnu,
  inconnue, anonyme, néant, aucun, non renseigné, sans objet, desconocido, desconocida, anónimo, ninguno,
  no aplica, no consta, sin dato, sin datos, sin nombre, desconhecido, não informado, não consta,
  sconosciuto, anonimo, nessuno, onbekend, anoniem, n.v.t., nvt, okänd, ukendt, ukjent, tuntematon, nieznany,
  brak danych, neznámý, bilinmiyor, tidak ada, неизвестно, нет данных, невідомо`.split(/,\s+/),
);
// Only in the case that programs write: Null, Nan and Na are also names.
const PROGRAM_VALUES = new Set(['NULL', 'null', 'NaN', 'NA', 'TRUE', 'FALSE', '\\N']);
const ERROR_VALUE = /^(?:#.*[!?]|#n\/?[avd])$/i;
const LONGEST = 20;

/** `text` is trimmed. */
export function isPlaceholder(text: string): boolean {
  if (text.length > LONGEST) return false;
  const isBracketed = '([<'.includes(text.charAt(0)) && /[)\]>]$/.test(text);
  const bare = lowerCase(isBracketed ? text.slice(1, -1) : text);
  return (
    WORDS.has(bare) ||
    (isBracketed && bare === 'blank') ||
    PROGRAM_VALUES.has(isBracketed ? bare : text) ||
    ERROR_VALUE.test(text)
  );
}
