import type {Codecs} from '../../../encoding/codec.js';
import {type Steps, within} from '../../../steps.js';
import {Cursor} from '../xml/cursor.js';
import {readPart} from '../xml/part.js';
import {walk} from '../xml/walk.js';
import type {Archive} from '../zip/archive.js';

export interface Relationship {
  readonly id: string | undefined;
  /** The last word of its type, which strict and transitional files share. */
  readonly type: string;
  /** The name of a member. */
  readonly target: string;
}

function resolve(folder: string, target: string): string {
  const path: string[] = [];
  for (const step of (/^[/\\]/.test(target) ? target : folder + target).split(/[/\\]/)) {
    if (step === '..') path.pop();
    else if (step !== '' && step !== '.') path.push(step);
  }
  return path.join('/');
}

/** What the part called `name` refers to; '' is the package itself. It reports no progress. */
export function* readRelationships(
  archive: Archive,
  name: string,
  codecs: Codecs,
): Steps<Relationship[]> {
  const folder = name.slice(0, name.lastIndexOf('/') + 1);
  const path = `${folder}_rels/${name.slice(folder.length)}.rels`;
  const found: Relationship[] = [];
  if (archive.sizeOf(path) === 0) return found;
  const cursor = new Cursor(yield* within(0, 0, readPart(archive, path, codecs)));
  const visit = (): void => {
    if (cursor.attribute('TargetMode') === 'External') return;
    const type = cursor.attribute('Type') ?? '';
    const target = resolve(folder, cursor.attribute('Target') ?? '');
    found.push({id: cursor.attribute('Id'), type: type.slice(type.lastIndexOf('/') + 1), target});
  };
  yield* within(0, 0, walk(cursor, visit));
  return found;
}
