import type {Platform} from '../lists/formats/read-options.js';
import {codecs} from './codecs.js';

export const PLATFORM: Platform = {codecs};
