import {type Lexicon, lexiconOf} from './casing/base/lexicon.js';
import {tableOf} from './locale.js';
import type {Knowledge} from './casing/recase.js';
import {type Spellings, indexSpellings} from './casing/spellings.js';
import type {NameOptions, NamePart} from './text/types.js';

interface Indexed {
  readonly list: readonly string[];
  readonly index: Spellings;
}

const MOST_TAGS = 256;
const NO_SPELLINGS: Indexed = {list: [], index: {}};

const lexiconsByTag = new Map<string, Lexicon>();
const indexedBySource = new WeakMap<object, Indexed>();
const final = new WeakSet<object>();
// For callers who write the same list afresh at each call.
let lastIndexed = NO_SPELLINGS;

function lexiconFor(tag: string): Lexicon {
  let lexicon = lexiconsByTag.get(tag);
  if (!lexicon) {
    lexicon = lexiconOf(tableOf(tag));
    if (lexiconsByTag.size >= MOST_TAGS) lexiconsByTag.clear();
    lexiconsByTag.set(tag, lexicon);
  }
  return lexicon;
}

function isSame(a: readonly string[], b: readonly string[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

/** Indexing is slow and comparing is fast, so an index is kept for as long as its list is unchanged. */
function spellingsFor(source: Iterable<string>): Spellings {
  if (typeof source !== 'object' || !(Symbol.iterator in source))
    throw new TypeError('The spellings must be an array, or another iterable, of strings');
  const known = indexedBySource.get(source);
  // An iterator can be read only once, and a frozen array cannot change.
  if (known && final.has(source)) return known.index;
  const list = Array.isArray(source) ? (source as string[]) : [...source];
  if (known && isSame(known.list, list)) return known.index;
  if (!isSame(lastIndexed.list, list)) lastIndexed = {list: [...list], index: indexSpellings(list)};
  indexedBySource.set(source, lastIndexed);
  if ('next' in source || (list === source && Object.isFrozen(list))) final.add(source);
  return lastIndexed.index;
}

export function readOptions(options: NameOptions | undefined): Knowledge {
  // `formatName(text, 'de')` would otherwise get the general rules without a word. A number is
  // let through, as `names.map(formatName)` passes one.
  if (typeof options === 'string')
    throw new TypeError(`The options must be an object, such as {locale: '${options as string}'}`);
  const source = options?.spellings;
  return {
    lexicon: lexiconFor(options?.locale ?? 'und'),
    spellings: source === undefined || source === null ? NO_SPELLINGS.index : spellingsFor(source),
  };
}

export function readPart(options: NameOptions | undefined): NamePart {
  const part = options?.part ?? 'full';
  if (part === 'full' || part === 'given' || part === 'family') return part;
  throw new RangeError(`The part must be "full", "given" or "family", not "${String(part)}"`);
}
