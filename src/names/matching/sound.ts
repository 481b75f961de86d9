/** Letters that stand for one sound in different languages and transliterations. The longest comes first. */
const SPELLINGS: Readonly<Record<string, string>> = {
  tsch: 'k',
  tch: 'k',
  sch: 's',
  ph: 'f',
  ae: 'a',
  oe: 'o',
  ue: 'u',
  ou: 'u',
  c: 'k',
  q: 'k',
  x: 'ks',
  w: 'v',
  z: 's',
  y: 'i',
};
/** `Chang`, `Shang`, `Zhang`, `Kang` and `Sang` are five names, so these count at a word's start. */
const HUSHING = /^(?:(t?ch|tsch)|(sc?h)|zh)(?=[aeiouy])/;
const SPELLING = new RegExp(Object.keys(SPELLINGS).join('|'), 'g');

/** What the spellings of a folded word have in common: `philipp` and `filip` both give `filip`. */
export function soundOf(key: string): string {
  const plain = key
    .replace(HUSHING, (_start, ch, sh) => (ch ? 'č' : sh ? 'š' : 'ž'))
    .replace(SPELLING, (letters) => SPELLINGS[letters]!);
  let sound = plain.charAt(0);
  for (let at = 1, last = sound; at < plain.length; at++) {
    const letter = plain[at] === 'j' ? 'i' : plain[at]!;
    if (letter !== 'h' && letter !== last) sound += last = letter;
  }
  return sound;
}
