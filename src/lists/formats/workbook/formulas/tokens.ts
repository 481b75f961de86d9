/** A piece of a formula in Excel's syntax. Just one of `text`, `area`, `word` and `sign` is set. */
export interface Token {
  /** What stands between quotes. */
  readonly text: string | undefined;
  /** What stands before an exclamation mark, such as `'Our members'` or `Jan:Dec`. */
  readonly sheets: string | undefined;
  readonly area: string | undefined;
  /** A name, a function, a number or an error, in lower case. */
  readonly word: string | undefined;
  /** After a word: the `(` of a call, the selector of a table such as `[given]`, or ''. */
  readonly suffix: string;
  /** An operator, a bracket or a separator. */
  readonly sign: string | undefined;
}

/** Anything beyond ASCII is a letter here: with `\p{L}`, the pattern is slow to compile. */
const LETTER = String.raw`[\w.\\?\xa1-\uffff]`;
const [COLUMN, LINE] = [String.raw`\$?[A-Za-z]{1,3}`, String.raw`\$?\d+`];
const SHEETS = String.raw`'(?:[^']|''){1,500}'|(?:\[\d+\]${LETTER}*|${LETTER}+)(?::${LETTER}+)?`;
const AREA = `${COLUMN}${LINE}(?::${COLUMN}${LINE})?|${COLUMN}:${COLUMN}|${LINE}:${LINE}`;
const ERROR = '#[A-Z][A-Z/0_]*[!?]?';
const SELECTOR = String.raw`\[(?:'.|[^[\]']|\[(?:'.|[^[\]'])*\])*\]`;
const TOKEN = new RegExp(
  [
    '((?:"[^"]*")+)',
    `(?:(${SHEETS})!)?(?:(${AREA})(?!${LETTER}|[([])|(${ERROR}|${LETTER}+)(\\(|${SELECTOR})?)`,
    String.raw`(<>|[<>]=|\S)`,
  ].join('|'),
  'g',
);

export function tokensOf(formula: string): Token[] {
  const tokens: Token[] = [];
  TOKEN.lastIndex = 0;
  for (let match; (match = TOKEN.exec(formula));) {
    tokens.push({
      text: match[1]?.slice(1, -1).replaceAll('""', '"'),
      sheets: match[2],
      area: match[3],
      word: match[4]?.toLowerCase(),
      suffix: match[5]?.toLowerCase() ?? '',
      sign: match[6],
    });
  }
  return tokens;
}
