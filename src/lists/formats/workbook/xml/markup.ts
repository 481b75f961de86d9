const ENTITIES = new Map(Object.entries({amp: '&', lt: '<', gt: '>', quot: '"', apos: "'"}));
const SPECIAL = /&([^;&<\s]*);|<!\[CDATA\[([^]*?)(?:\]\]>|$)|<!--[^]*?(?:-->|$)|<\?[^]*?(?:\?>|$)/g;
const ATTRIBUTE = /\s([^\s=:]+:)?([^\s=:]+)\s*=\s*(?:"[^"]*"|'[^']*')/g;

const DECLARATION = /\sxmlns:([^\s=]+)\s*=\s*["']([^"']*)/g;
/** The namespaces that the formats' own attributes are in. */
const STANDARD_NAMESPACE = /^urn:oasis:names:tc:opendocument:|\/relationships$/;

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

/** A start tag without some attributes. As in `Cursor.attribute`, one prefix stands for any. */
export function withoutAttributes(tag: string, ...names: string[]): string {
  return tag.replace(ATTRIBUTE, (all, prefix: string | undefined, local: string) => {
    const isNamed = (name: string): boolean =>
      prefix ? name.endsWith(`:${local}`) : name === local;
    return prefix !== 'xmlns:' && names.some(isNamed) ? '' : all;
  });
}

/** A start tag with an attribute set. `name` comes with its prefix, and `value` is escaped here. */
export function withAttribute(tag: string, name: string, value: string | number): string {
  const bare = withoutAttributes(tag, name);
  const quoted = escapeXml(String(value)).replace(/["\t\n\r]/g, (c) => `&#${c.charCodeAt(0)};`);
  const end = bare.length - (bare.endsWith('/>') ? 2 : 1);
  return `${bare.slice(0, end).trimEnd()} ${name}="${quoted}"${bare.slice(end)}`;
}

/** The prefixes that a start tag declares, each with its colon, and their namespaces. */
export const namespacesOf = (tag: string): {prefix: string; namespace: string}[] =>
  [...tag.matchAll(DECLARATION)].map((match) => ({prefix: `${match[1]}:`, namespace: match[2]!}));

/** The prefixes of attributes that are not the format's own, in a part with this root. */
export function foreignPrefixes(root: string): string[] {
  const foreign = namespacesOf(root).filter(({namespace}) => !STANDARD_NAMESPACE.test(namespace));
  return ['xmlns:', 'xml:', ...foreign.map(({prefix}) => prefix)];
}

/** A start tag, perhaps that of an empty element, as one that content can follow. */
export const opened = (tag: string): string => tag.replace(/\/>$/, '>');

/** The end tag for a start tag. */
export const closing = (tag: string): string => `</${/[^<\s/>]+/.exec(tag)![0]}>`;

/** The prefix of a tag's name with its colon, or ''. */
export const prefixOf = (tag: string): string => /^<\/?([^\s:/>]+:)/.exec(tag)?.[1] ?? '';
