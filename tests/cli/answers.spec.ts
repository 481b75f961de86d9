import {put, textAt} from '../storage/helpers.js';
import {workplace} from './helpers.js';

const ANSWERS =
  '{"nameify":"answers","version":1}\n["ian macdonald","Ian Macdonald","Macdonald"]\n' +
  '["jo macdonald","Jo MacDonald","MacDonald"]\n';

describe('nameify clean, with stored answers', () => {
  let dir, nameify, path;
  beforeEach(() => {
    ({dir, nameify} = workplace());
    path = put(`${dir}/data/nameify/answers.jsonl`, ANSWERS);
    put(`${dir}/a.csv`, 'name\nIAN MACDONALD\nJO MACDONALD\n');
  });
  const clean = () => nameify(['clean', 'a.csv'], {env: {XDG_CONFIG_HOME: `${dir}/config`}});
  const spellingsIn = (text) => new Set(text.match(/Mac\w+/g)).size;

  it('applies each to its person', async () => {
    expect((await clean()).stdout).toBe('name\nIan Macdonald\nJo MacDonald\n');
  });

  it('applies none if remembering is off', async () => {
    put(`${dir}/config/glib-2.0/settings/keyfile`, '[org/example/Nameify]\nremember=false\n');
    expect(spellingsIn((await clean()).stdout)).toBe(1);
  });

  it('warns of a damaged file, and goes on without it', async () => {
    put(path, ANSWERS.slice(0, -3));
    const {status, stdout, stderr} = await clean();
    expect([status, spellingsIn(stdout), textAt(path)]).toEqual([0, 1, ANSWERS.slice(0, -3)]);
    expect(stderr.split(`${path} is damaged`).length).toBe(2);
  });
});
