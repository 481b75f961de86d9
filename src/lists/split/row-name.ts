import {NO_PARTS} from '../../names/parts/parse.js';
import type {NameParts, ParsedName} from '../../names/parts/types.js';

/** A row's name. All its parts are '' if the row holds none. */
export type RowName = ParsedName;

/** The five parts, without what else an object holds, and each changed by `change`. */
export const mapParts = (parts: NameParts, change = (text: string) => text): NameParts => ({
  title: change(parts.title),
  given: change(parts.given),
  family: change(parts.family),
  suffix: change(parts.suffix),
  nickname: change(parts.nickname),
});

/** A name with the same change made to each of its readings. */
export const mapReadings = (name: RowName, change: (parts: NameParts) => NameParts): RowName => ({
  ...change(name),
  doubtful: name.doubtful,
  alternatives: name.alternatives.map(change),
});

export const sure = (parts: NameParts): RowName => ({...parts, doubtful: false, alternatives: []});

export const NO_NAME = sure(NO_PARTS);
