import {Cursor} from '../xml/cursor.js';
import {namespacesOf, withAttribute} from '../xml/markup.js';
import type {Part} from '../xml/part.js';

const namespaceOf = (usual: string): string => `urn:oasis:names:tc:opendocument:xmlns:${usual}:1.0`;

/** The prefixes that a document's root declares, each with its colon. */
export class Prefixes {
  private readonly declared: ReadonlyMap<string, string>;

  constructor(part: Part) {
    const all = namespacesOf(new Cursor(part).tag());
    this.declared = new Map(all.map(({namespace, prefix}) => [namespace, prefix]));
  }

  has(usual: string): boolean {
    return this.declared.has(namespaceOf(usual));
  }

  /** The document's prefix for `table`, say. Where the root lacks one, `declare` must add it. */
  of(usual: string): string {
    return this.declared.get(namespaceOf(usual)) ?? `${usual}:`;
  }

  /** A start tag within which that prefix can be used. */
  declare(tag: string, usual: string): string {
    if (this.has(usual) || tag.includes(`xmlns:${usual}=`)) return tag;
    return tag.replace(/(?=[\s/>])/, ` xmlns:${usual}="${namespaceOf(usual)}"`);
  }

  /** `withAttribute` for a name with its usual prefix, such as `table:style-name`. */
  withAttribute(tag: string, name: string, value: string | number): string {
    const [usual, local] = name.split(':') as [string, string];
    return withAttribute(this.declare(tag, usual), this.of(usual) + local, value);
  }
}
