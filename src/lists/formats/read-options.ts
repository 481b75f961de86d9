import type {EncodingOptions} from '../encoding/detect.js';
import type {Answers} from './table.js';

/** What the readers need of the system, which `storage/platform.ts` supplies. */
export type Platform = Pick<EncodingOptions, 'codecs'>;

export interface ReadOptions extends Platform, Answers, Pick<EncodingOptions, 'language'> {}
