import type {Platform} from '../lists/formats/read-options.js';
import {codecs} from './codecs.js';
import {compression} from './compression.js';

export const PLATFORM: Platform = {codecs, compression};
