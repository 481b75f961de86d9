import type {Language} from './language.js';

// Scottish Gaelic joins Mac and Nic to the father’s name, which keeps its capital.
export const gaelic: Language = {
  code: 'gd',
  particles: "Mac an, Nic an, Mac a' …, Nic a' …, Mac na",
  innerCapitals: `
    MacAoidh, MacCoinnich, MacLeòid, MacIllEathain, MacRath, NicAoidh, NicCoinnich,
    NicDhòmhnaill, NicLeòid, NicNèill, NicRath`,
  joiners: 'agus?',
};
