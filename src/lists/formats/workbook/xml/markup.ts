const ENTITIES = new Map(Object.entries({amp: '&', lt: '<', gt: '>', quot: '"', apos: "'"}));
const SPECIAL = /&([^;&<\s]*);|<!\[CDATA\[([^]*?)(?:\]\]>|$)|<!--[^]*?(?:-->|$)|<\?[^]*?(?:\?>|$)/g;
const ATTRIBUTE = /\s([^\s=:]+:)?([^\s=:]+)\s*=\s*(?:"[^"]*"|'[^']*')/g;

/** Only XML's own entities are known: no other is ever expanded. */
function resolve(entity: string): string {
  const code = /^#(?:\d+|x[\da-fA-F]+)$/.test(entity) ? Number(`0${entity.slice(1)}`) : Infinity;
  return code <= 0x10ffff ? String.fromCodePoint(code) : (ENTITIES.get(entity) ?? '\ufffd');
}

/** The text that stands between two tags, or in an attribute. */
export function unescapeXml(source: string): string {
  if (!/[&<\r]/.test(source)) return source;
  return source
    .replace(/\r\n?/g, '\n')
    .replace(SPECIAL, (_all, entity?: string, data?: string) =>
      entity === undefined ? (data ?? '') : resolve(entity),
    );
}

export function escapeXml(text: string): string {
  if (!/[&<>]/.test(text)) return text;
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

/** A start tag without the attributes that have these names, under any prefix. */
export function withoutAttributes(tag: string, ...names: string[]): string {
  return tag.replace(ATTRIBUTE, (all, prefix: string | undefined, name: string) =>
    prefix !== 'xmlns:' && names.includes(name) ? '' : all,
  );
}

/** A start tag with an attribute set. `name` comes with its prefix. */
export function withAttribute(tag: string, name: string, value: string | number): string {
  const bare = withoutAttributes(tag, name.slice(name.indexOf(':') + 1));
  const end = bare.length - (bare.endsWith('/>') ? 2 : 1);
  return `${bare.slice(0, end).trimEnd()} ${name}="${value}"${bare.slice(end)}`;
}

/** A start tag, perhaps that of an empty element, as one that content can follow. */
export const opened = (tag: string): string => tag.replace(/\/>$/, '>');

/** The end tag for a start tag. */
export const closing = (tag: string): string => `</${/[^<\s/>]+/.exec(tag)![0]}>`;

/** The prefix of a tag's name with its colon, or ''. */
export const prefixOf = (tag: string): string => /^<\/?([^\s:/>]+:)/.exec(tag)?.[1] ?? '';
