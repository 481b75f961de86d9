/** How often people write each doubtful word or run of words in each way, as `key=count` entries. */
export function countSpellings(sources, lowered, rules) {
  const groups = new Map();
  for (const {rows, unfit} of sources)
    for (const row of rows) {
      const {name, doubts} = rules.judge(lowered(row), rules.readOptions(row), 'full');
      if (name.length !== row.name.length) continue;
      for (const {start, end} of doubts) {
        const spelling = row.name.slice(start, end);
        if (spelling.includes(' ') && unfit.includes('particle')) continue;
        const key = rules.countKeyOf(spelling, row.locale, start === 0);
        const counts = groups.get(key.toLowerCase()) ?? new Map();
        groups.set(key.toLowerCase(), counts.set(key, (counts.get(key) ?? 0) + 1));
      }
    }
  return [...groups.values()]
    .filter(
      (counts) => [...counts.values()].reduce((sum, times) => sum + times) >= rules.LEAST_PEOPLE,
    )
    .flatMap((counts) => [...counts].map(([key, times]) => `${key}=${times}`));
}
