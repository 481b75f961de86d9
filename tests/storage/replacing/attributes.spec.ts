import {loadFile} from '../../../src/storage/load-file.js';
import {saveFile} from '../../../src/storage/save-file.js';
import {encode} from '../../lists/helpers.js';
import {ROOT, run, tempDir} from '../../support/process.js';
import {
  accessListOf,
  bundled,
  chmod,
  fileAt,
  filesIn,
  modeOf,
  put,
  shellIn,
  textAt,
} from '../helpers.js';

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

  it('keeps those with a name beyond ASCII and, for root, those outside `user`', async () => {
    const given = `chmod 640 a; setfattr -n user.größe -v 0x00ff a; setfattr -n 'user.a\\134b' a
      [ "$(id -u)" != 0 ] || setfattr -n trusted.club -v 1 a || true`;
    const listing = 'getfattr -m - -d -e hex a | sort; stat -c %a a';
    const before = await shellIn(dir, `${given}; ${listing}`);
    expect(before).toContain('user.größe');
    await save();
    expect(await shellIn(dir, listing)).toBe(before);
  });

  it('keeps the emblems and notes that GVfs has for it', async () => {
    const session = `
      for service in Daemon Metadata; do
        $(sed -n 's/^Exec=//p' /usr/share/dbus-1/services/org.gtk.vfs.$service.service) >&2 &
        pids="$pids $!"; trap "kill $pids" EXIT
        gdbus wait --session --timeout 30 org.gtk.vfs.$service
      done
      gio set -t stringv "$1" metadata::emblems star urgent
      gio set "$1" metadata::annotation 'Für die Kasse'
      gjs -m "$2" "file://$1" new
      gio set "$1" metadata::later yes
      gio info -a 'metadata::*' "$1" | grep metadata:: | sort`;
    const bus = ['dbus-run-session', `--config-file=${ROOT}/tests/support/session-bus.conf`, '--'];
    const env = {GIO_USE_VFS: 'gvfs', GVFS_DISABLE_FUSE: '1', XDG_DATA_HOME: tempDir()};
    const program = await bundled('save-over');
    const {stdout} = await run([...bus, 'sh', '-ec', session, 'sh', path, program], {env});
    expect([textAt(path), ...stdout.trim().split(/\n */)]).toEqual([
      'new',
      'metadata::annotation: Für die Kasse',
      'metadata::emblems: [star, urgent]',
      'metadata::later: yes',
    ]);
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
