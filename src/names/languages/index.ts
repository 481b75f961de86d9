import type {Language} from './language.js';
import {afrikaans} from './afrikaans.js';
import {arabic} from './arabic.js';
import {azerbaijani} from './azerbaijani.js';
import {basque} from './basque.js';
import {belarusian} from './belarusian.js';
import {bulgarian} from './bulgarian.js';
import {catalan} from './catalan.js';
import {chinese} from './chinese.js';
import {croatian} from './croatian.js';
import {czech} from './czech.js';
import {danish} from './danish.js';
import {dutch} from './dutch.js';
import {english} from './english.js';
import {estonian} from './estonian.js';
import {faroese} from './faroese.js';
import {finnish} from './finnish.js';
import {flemish} from './flemish.js';
import {french} from './french.js';
import {gaelic} from './gaelic.js';
import {galician} from './galician.js';
import {german} from './german.js';
import {greek} from './greek.js';
import {hebrew} from './hebrew.js';
import {hungarian} from './hungarian.js';
import {icelandic} from './icelandic.js';
import {indonesian} from './indonesian.js';
import {irish} from './irish.js';
import {italian} from './italian.js';
import {japanese} from './japanese.js';
import {korean} from './korean.js';
import {latvian} from './latvian.js';
import {lithuanian} from './lithuanian.js';
import {malay} from './malay.js';
import {norwegian} from './norwegian.js';
import {polish} from './polish.js';
import {portuguese} from './portuguese.js';
import {romanian} from './romanian.js';
import {russian} from './russian.js';
import {slovak} from './slovak.js';
import {slovenian} from './slovenian.js';
import {spanish} from './spanish.js';
import {swedish} from './swedish.js';
import {turkish} from './turkish.js';
import {ukrainian} from './ukrainian.js';
import {uzbek} from './uzbek.js';
import {vietnamese} from './vietnamese.js';
import {welsh} from './welsh.js';

// The facts in this folder were written by a language model from its knowledge of each language,
// and checked against real names: docs/name-rules.md says which. No table holds a whole name.
export const TABLES: readonly Language[] = [
  afrikaans,
  arabic,
  azerbaijani,
  basque,
  belarusian,
  bulgarian,
  catalan,
  chinese,
  croatian,
  czech,
  danish,
  dutch,
  english,
  estonian,
  faroese,
  finnish,
  flemish,
  french,
  gaelic,
  galician,
  german,
  greek,
  hebrew,
  hungarian,
  icelandic,
  indonesian,
  irish,
  italian,
  japanese,
  korean,
  latvian,
  lithuanian,
  malay,
  norwegian,
  polish,
  portuguese,
  romanian,
  russian,
  slovak,
  slovenian,
  spanish,
  swedish,
  turkish,
  ukrainian,
  uzbek,
  vietnamese,
  welsh,
];
