import {loadFile} from '../../src/storage/load-file.js';
import {saveFile} from '../../src/storage/save-file.js';
import {encode} from '../lists/helpers.js';
import {tempDir} from '../support/process.js';
import {accessListOf, chmod, fileAt, filesIn, modeOf, put, shellIn, textAt} from './helpers.js';

describe('A saved file', () => {
  let dir, path;
  beforeEach(() => {
    dir = tempDir();
    path = put(`${dir}/a`, 'old');
  });

  async function save(options) {
    await saveFile(fileAt(path), [encode('new')], options);
    expect(textAt(path)).toBe('new');
  }

  it('can be read by nobody else while it is being written', async () => {
    chmod(path, 0o644);
    let modes;
    const chunks = (function* () {
      yield encode('ne');
      const temporary = filesIn(dir).filter((name) => name !== 'a');
      modes = new Set(temporary.map((name) => modeOf(`${dir}/${name}`)));
      yield encode('w');
    })();
    await saveFile(fileAt(path), chunks);
    expect([[...modes], modeOf(path)]).toEqual([[0o600], 0o644]);
  });

  it('keeps its owner, its group and every bit of its mode', async () => {
    const given = '[ "$(id -u)" != 0 ] || chown 1234:5678 a; chmod 7654 a';
    const before = await shellIn(dir, `${given}; stat -c "%u %g %a" a`);
    await save();
    expect(await shellIn(dir, 'stat -c "%u %g %a" a')).toBe(before);
  });

  it('keeps its extended attributes', async () => {
    const given = 'setfattr -n user.tag -v club a; setfattr -n user.bytes -v 0x005cff41 a';
    const before = await shellIn(dir, `${given}; getfattr -d -e hex a`);
    await save();
    expect(await shellIn(dir, 'getfattr -d -e hex a')).toBe(before);
  });

  it('keeps its access list', async () => {
    await shellIn(dir, 'chmod 604 a; setfacl -m u:1234:rwx,g:92:r,m::rw a');
    await save();
    expect(await accessListOf(path)).toBe('u::rw- u:1234:rwx g::--- g:92:r-- m::rw- o::r--');
  });

  it("does not take on its folder's default access list", async () => {
    await shellIn(dir, 'chmod 640 a; setfacl -d -m u:1234:rw .');
    await save();
    expect(await accessListOf(path)).toBe('u::rw- g::r-- o::---');
  });

  it('is private if the file that was read has gone', async () => {
    const {stamp} = await loadFile(fileAt(path));
    fileAt(path).delete(null);
    await save({expectedStamp: stamp});
    expect(modeOf(path)).toBe(0o600);
  });
});
