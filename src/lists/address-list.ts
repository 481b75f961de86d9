// People as a mail program lists them: a `To:` line, or lines of `Name <address>`.

export interface Recipient {
  /** Either may be '', but not both. */
  readonly name: string;
  readonly address: string;
}

/** The fields of a message that list people, as mail programs label them in some languages. */
const PEOPLE_FIELD =
  /^\s*(?:to|b?cc|from|reply-to|an|von|(?:blind)?kopie|à|de|cc[io]|para|aan|van|till?)\s?:\s*/iu;
/** Such as `Subject:`. */
const OTHER_FIELD = /^[\p{L}-]+\s?:\s/u;
/** `Committee: a, b;` is a group. */
const GROUP_NAME = /^[^"<@:([]*:/;

const ADDRESS = String.raw`[^\s<>()[\],;:"@]+@[^\s<>()[\],;:"@]+`;
const WHOLE_ADDRESS = new RegExp(`^${ADDRESS}$`);
const FORMS = [
  /^(?<name>[^]*)<(?:mailto:)?(?<address>[^<>]+@[^<>]+)>$/,
  new RegExp(String.raw`^(?<name>[^]*)[[(](?:mailto:)?(?<address>${ADDRESS})[\])]$`),
  new RegExp(String.raw`^<?(?<address>${ADDRESS})>?(?:\s*\((?<name>[^()]*)\))?$`),
  /^(?<name>[^@<>]+)$/,
];
/** Quoted text, an address in brackets, a comment, or any one character. */
const TOKEN = /"(?:[^"\\]|\\.){0,300}"|<[^<>]{0,300}>|\([^()]{0,300}\)|[^]/g;
const ENCODED_WORD = /=\?([\w-]+)\?([bq])\?([^?\s]*)\?=(?:\s+(?==\?))?/gi;
const BASE64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

export const isAddress = (text: string): boolean => WHOLE_ADDRESS.test(text.trim());

/** `=?UTF-8?Q?Jos=C3=A9?=` is `José` (RFC 2047). One that cannot be decoded stays as it is. */
function decodeWord(word: string, charset: string, method: string, text: string): string {
  const bits = (letter: string): string => BASE64.indexOf(letter).toString(2).padStart(6, '0');
  const bytes = /b/i.test(method)
    ? ([...text.replaceAll('=', '')].map(bits).join('').match(/.{8}/g) ?? []).map((byte) =>
        parseInt(byte, 2),
      )
    : (text.replaceAll('_', ' ').match(/=[\da-f]{2}|./gi) ?? []).map((part) =>
        part.length > 1 ? parseInt(part.slice(1), 16) : part.charCodeAt(0),
      );
  try {
    return new TextDecoder(charset as 'utf-8', {fatal: true}).decode(Uint8Array.from(bytes));
  } catch {
    return word;
  }
}

function unquoted(name: string): string {
  const inner = /^"((?:[^"\\]|\\.)*)"$/.exec(name)?.[1]?.replace(/\\(.)/g, '$1') ?? name;
  return inner.replace(/^'(.+)'$/, '$1');
}

function recipientOf(entry: string): Recipient | undefined {
  const found = FORMS.map((form) => form.exec(entry)?.groups).find(Boolean);
  if (!found) return undefined;
  const address = found.address?.trim() ?? '';
  const name = unquoted(found.name?.trim() ?? '').replace(ENCODED_WORD, decodeWord);
  return {name: name.toLowerCase() === address.toLowerCase() ? '' : name.trim(), address};
}

/** A comma ends an entry only after its address, so that `Lee, Ann <ann@example.org>` is one. */
function entriesOf(line: string): string[] {
  const hasOnlyCommas = !/[@;]/.test(line);
  const entries = [''];
  let hasAddress = false;
  for (const [token] of line.matchAll(TOKEN)) {
    if (token === ';' || (token === ',' && (hasAddress || hasOnlyCommas))) {
      entries.push('');
      hasAddress = false;
    } else {
      entries[entries.length - 1] += token;
      hasAddress ||= !token.startsWith('"') && token.includes('@');
    }
  }
  return entries.map((entry) => entry.trim()).filter(Boolean);
}

/** The people in the header of a message. Its other fields are left out. */
function inHeader(text: string): (Recipient | undefined)[] {
  // A long field goes on in the lines below it.
  const fields = text.split(/\n(?=[\p{L}-]+\s?:)/u);
  return fields
    .filter((field) => PEOPLE_FIELD.test(field) || !OTHER_FIELD.test(field))
    .flatMap((field) =>
      entriesOf(
        field
          .replace(PEOPLE_FIELD, '')
          .replace(/>[^\S\n]*\n/g, '>;')
          .replace(/\s*\n\s*/g, ' '),
      ),
    )
    .map((entry) => entry.replace(GROUP_NAME, '').trim())
    .filter(Boolean)
    .map(recipientOf);
}

/** The people in a line without a label. Undefined stands for what looks like the cells of a table. */
function inLine(line: string): (Recipient | undefined)[] {
  const people = entriesOf(line).map(recipientOf);
  const hasCells = people.some(
    (one) => one && (/\t|,\S|,$/.test(one.name) || (people.length > 1 && !one.address)),
  );
  return hasCells ? [undefined] : people;
}

/** Undefined unless all of the text is such a list. An address is given letter for letter. */
export function parseAddressList(pasted: string): Recipient[] | undefined {
  const text = pasted.trim().replace(/\r\n?/g, '\n');
  const isHeader =
    PEOPLE_FIELD.test(text) ||
    (OTHER_FIELD.test(text) && text.split('\n').some((line) => PEOPLE_FIELD.test(line)));
  if (!isHeader && !/[<[(][^\s@<[(]{1,300}@|@\S{1,300} ?\(/.test(text)) return undefined;
  // Outlook repeats an address as a link.
  const plain = text.replace(/(@[^\s<>@]+)<mailto:[^<>]*>/g, '$1');
  const people: Recipient[] = [];
  for (const line of isHeader ? [plain] : plain.split('\n'))
    for (const person of isHeader ? inHeader(line) : inLine(line)) {
      if (!person) return undefined;
      people.push(person);
    }
  return people.length > 0 ? people : undefined;
}
