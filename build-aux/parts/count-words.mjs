// Counts how often each word is a given or a family name, and in which languages.

export const IBERIAN = ['es', 'pt', 'ca', 'gl'];
/** The words and endings may take this many bytes. */
const BUDGET = 132_000;
const LEAST_WORDS_WITH_ENDING = 12;
/** A middle name is less surely a given name than a first name is. */
const WEIGHT_OF_MIDDLE_NAME = 0.4;
/** How many bearers a word's ending counts for beside the word's own. */
const WEIGHT_OF_ENDING = 0.6;
/** The figures: the two counts whose odds each is, its greatest size, and the step to round it to. */
const FIGURES = [
  {yes: 'family', no: 'given', most: 5, step: 1},
  {yes: 'iberian', no: 'notIberian', most: 4, step: 2},
  {yes: 'english', no: 'notEnglish', most: 2, step: 2},
];

const noCounts = () => ({
  family: 0,
  given: 0,
  iberian: 0,
  notIberian: 0,
  english: 0,
  notEnglish: 0,
});

// The table is counted many times over, with other sources left out.
const keys = new Map();

function countsOf(sources, keyOf) {
  const counts = new Map();
  for (const {rows} of sources)
    for (const {origin, given, family} of rows) {
      const add = (text, part, weight) => {
        if (!keys.has(text)) keys.set(text, keyOf(text).split('-'));
        for (const key of keys.get(text)) {
          if (key.length < 2 || text.endsWith('.')) continue;
          if (!counts.has(key)) counts.set(key, noCounts());
          const own = counts.get(key);
          own[part] += weight;
          own[IBERIAN.includes(origin) ? 'iberian' : 'notIberian'] += origin === 'und' ? 0.3 : 1;
          if (origin !== 'und') own[origin === 'en' ? 'english' : 'notEnglish']++;
        }
      };
      given.split(' ').forEach((word, i) => add(word, 'given', i ? WEIGHT_OF_MIDDLE_NAME : 1));
      for (const word of family.split(' ')) add(word, 'family', 1);
    }
  return counts;
}

const sigmoid = (figure) => 1 / (1 + Math.exp(-figure));

/** The figures for some counts, drawn towards those that would be used otherwise. */
function figuresFor(counts, otherwise, weight) {
  return FIGURES.map(({yes, no, most, step}, i) => {
    const share = sigmoid(otherwise[i]);
    const odds = (counts[yes] + weight * share) / (counts[no] + weight * (1 - share));
    return Math.max(-most, Math.min(most, Math.round(Math.log(odds) / step) * step)) + 0;
  });
}

/** How many nats are lost over a word's bearers if `otherwise` stands for its figures. */
function gainOf(counts, figures, otherwise) {
  const loss = ({yes, no}, figure) =>
    -counts[yes] * Math.log(sigmoid(figure)) - counts[no] * Math.log(sigmoid(-figure));
  return FIGURES.reduce(
    (sum, figure, i) =>
      sum + (i ? 0.25 : 1) * (loss(figure, otherwise[i]) - loss(figure, figures[i])),
    0,
  );
}

/** A map from each word, and each ending with a hyphen before it, to its three figures. */
export function countWords(sources, {keyOf, ENDING_LENGTHS, NO_FIGURES}) {
  const counts = countsOf(sources, keyOf);
  const table = new Map();
  const byEnding = (key) =>
    ENDING_LENGTHS.map((n) => key.length > n && table.get(`-${key.slice(-n)}`)).find(Boolean) ??
    FIGURES.map(({yes}) => NO_FIGURES[yes]);
  let bytes = 0;
  const keep = (key, figures) => {
    table.set(key, figures);
    bytes += Buffer.byteLength(key) + 1;
  };

  // An ending stands for unknown words, which are rare ones: so each word counts once.
  for (const length of [...ENDING_LENGTHS].reverse()) {
    const endings = new Map();
    for (const [key, own] of counts) {
      if (key.length <= length) continue;
      const ending = `-${key.slice(-length)}`;
      if (!endings.has(ending)) endings.set(ending, noCounts());
      for (const {yes, no} of FIGURES)
        for (const count of [yes, no])
          endings.get(ending)[count] += own[count] / Math.max(1, own[yes] + own[no]);
    }
    for (const [ending, own] of endings) {
      if (own.family + own.given < LEAST_WORDS_WITH_ENDING) continue;
      const otherwise = byEnding(ending.slice(1));
      const figures = figuresFor(own, otherwise, 4);
      if (gainOf(own, figures, otherwise) > 1.5) keep(ending, figures);
    }
  }

  const words = [...counts].map(([key, own]) => {
    const otherwise = byEnding(key);
    const figures = figuresFor(own, otherwise, WEIGHT_OF_ENDING);
    // A word that was seen once tells little about the next list.
    const bearers = own.family + own.given;
    const worth = (gainOf(own, figures, otherwise) * Math.max(0, bearers - 0.8)) / bearers;
    return {key, figures, worth: worth / (Buffer.byteLength(key) + 1), bearers};
  });
  words.sort((a, b) => b.worth - a.worth || (a.key < b.key ? -1 : 1));
  for (const {key, figures, bearers} of words)
    if (bytes < BUDGET && bearers > 1) keep(key, figures);
  return table;
}
