const LONG_RUN_OF_MARKS = /\p{M}{32,}/gu;
const BEYOND_LATIN = /[\u0300-\uffff]/;
const FIRST_IN_ORDER = '\u0334';
const LAST_IN_ORDER = '\u0345';

const swaps = (a: string, b: string): boolean => (a + b).normalize('NFD') !== a + b;
const compare = (a: string, b: string): number => Number(swaps(a, b)) - Number(swaps(b, a));

/** Each mark's place in Unicode's canonical order. Marks that never move have none. */
function rank(marks: Iterable<string>): Map<string, number> {
  const movable = [...marks].filter((m) => swaps(m, FIRST_IN_ORDER) || swaps(LAST_IN_ORDER, m));
  const ranks = new Map<string, number>();
  let place = 0;
  movable.sort(compare).forEach((mark, i) => {
    if (i > 0 && swaps(mark, movable[i - 1]!)) place++;
    ranks.set(mark, place);
  });
  return ranks;
}

function sortMarks(run: string): string {
  const marks = [...run].flatMap((mark) => [...mark.normalize('NFD')]);
  const ranks = rank(new Set(marks));
  let sorted = '';
  let buckets: string[] = [];
  for (const mark of marks) {
    const place = ranks.get(mark);
    if (place === undefined) {
      sorted += buckets.join('') + mark;
      buckets = [];
    } else buckets[place] = (buckets[place] ?? '') + mark;
  }
  return sorted + buckets.join('');
}

/** `String.normalize` in linear time: on its own it is quadratic in a run of unsorted marks. */
export function normalize(text: string, form: 'NFC' | 'NFD' = 'NFC'): string {
  if (form === 'NFC' && !BEYOND_LATIN.test(text)) return text;
  return (text.length > 256 ? text.replace(LONG_RUN_OF_MARKS, sortMarks) : text).normalize(form);
}
