// UTF-8 that was once read in another encoding shows two characters for each accented letter. Mostly
// one of them is a symbol, which no name holds. These are the pairs that could pass for part of one.

const PUNCTUATION = '‚„‘’“”–—‹›«»´·';
const PAIRS = [
  // windows-1252: `ÅžULE`, `Ã–stberg`. An apostrophe may follow Ä or Å in a name.
  `Ã[ƒˆŠŒŽšœžŸªµº${PUNCTUATION}]|[ÄÅÐÑ][ƒˆŒšœžŸªµº‚„]`,
  // windows-1250: `MĂĽller`, `WĂłjcik`. In capitals, Romanian has ĂŞ and Slovak ÄŤ.
  `Ă[ŚśšťžźŁłĄąşĽľżˇ${PUNCTUATION}]|[a-z]ÄŤ|[ÄĹ][śšťžźĄąşĽľż‚„]`,
  // windows-1251, where every Cyrillic letter starts with Р or С: `РЎРµСЂ`.
  `(?:[РС][Ђ-Џђ-џҐґёЁµ${PUNCTUATION}]){3}`,
];
const GARBLED = new RegExp(PAIRS.join('|'));

/** The first letters of a text that show it to have been read in the wrong encoding, if any do. */
export const garbledLettersOf = (text: string): string | undefined => GARBLED.exec(text)?.[0];
