import {accessListOf, chmod, filesIn, put, textAt} from '../storage/helpers.js';
import {workplace} from './helpers.js';

const OLD = `name\n${'ann lee\n'.repeat(5000)}`;
const NEW = OLD.replaceAll('ann lee', 'Ann Lee');
const SAVE = '"$NAMEIFY" clean list/a.csv --output list/a.csv';
/** Root may write anywhere, unless it gives up that power. */
const UNPRIVILEGED = '$([ "$(id -u)" = 0 ] && echo setpriv --inh-caps=-all --bounding-set=-all)';
const TRACED = 'exec strace -f -y -qq -o trace';

describe('nameify clean --output', () => {
  let dir, shell, path;
  beforeEach(() => {
    ({dir, shell} = workplace());
    path = put(`${dir}/list/a.csv`, OLD);
  });
  const content = () => ({[OLD]: 'old', [NEW]: 'new'})[textAt(path)];
  const state = () => [content(), ...filesIn(`${dir}/list`)];

  it('flushes the new content, and only then renames it', async () => {
    await shell(`${TRACED} -e 'trace=/^(write|f(data)?sync|rename.*)$' ${SAVE}`);
    const calls = textAt(`${dir}/trace`).match(/\w+(?=\(.*\/list\/\.)/g);
    expect(calls.join(' ')).toMatch(/write f(data)?sync (rename\w* ?)+$/);
    expect(state()).toEqual(['new', 'a.csv']);
  });

  it('asks for the old owner and group, though only root is sure to get them', async () => {
    const {stdout} = await shell(`stat -c "%u %g" list/a.csv; ${TRACED} -e trace=/chown ${SAVE}`);
    const [owner, group] = stdout.trim().split(' ');
    expect(textAt(`${dir}/trace`)).toMatch(`nameify-[^"]*", ${owner}, -1`);
    expect(textAt(`${dir}/trace`)).toMatch(`nameify-[^"]*", -1, ${group}`);
  });

  it('works in a folder whose name is not UTF-8', async () => {
    const {status} = await shell(`set -e; e=$(printf "\\351"); mkdir $e; cd $e; cp ../list/a.csv a
      "$NAMEIFY" clean a --output a; "$NAMEIFY" clean - <a >../list/a.csv; cmp a ../list/a.csv`);
    expect([status, content()]).toEqual([0, 'new']);
  });

  it('does not touch a file in which nothing changes', async () => {
    const {stdout} = await shell(`${SAVE}; ls -i list; ln list/a.csv kept; ${SAVE}; ls -i list`);
    const [before, after] = stdout.split('\n');
    expect([after, content()]).toEqual([before, 'new']);
  });

  it('will not save over a change that was made after it read the file', async () => {
    // The program is stopped at its flush, for as long as the other one takes.
    const {status, stderr} = await shell(`(${TRACED} -e inject=fsync:signal=STOP ${SAVE}) &
      until pid=$(grep -s -m1 -oP '^\\d+(?= +--- stopped)' trace); do kill -0 $! || exit; sleep 0.05; done
      echo theirs >list/a.csv; kill -CONT $pid; wait $!`);
    expect([status, textAt(path), ...filesIn(`${dir}/list`)]).toEqual([2, 'theirs\n', 'a.csv']);
    expect(stderr).toContain('another program has changed the file');
  });

  it('writes to a descriptor that the shell holds open, and does not replace its file', async () => {
    await shell('echo log >log; "$NAMEIFY" clean list/a.csv --output /dev/fd/7 7>>log');
    expect(textAt(`${dir}/log`) === `log\n${NEW}`).toBeTrue();
  });

  describe('leaves the old file whole', () => {
    const cases = [
      [
        'in a read-only folder',
        `chmod 555 list; ${UNPRIVILEGED}`,
        'permission to write in this folder',
      ],
      ['when it is read-only', `chmod 444 list/a.csv; ${UNPRIVILEGED}`, 'is read-only'],
      ['when room runs out midway', 'trap "" XFSZ; ulimit -f 16;', 'Nothing was saved'],
      ['when the flush fails', `${TRACED} -e inject=fsync:error=ENOSPC`, 'no space left'],
      [
        'when a rename fails',
        `${TRACED} -e inject=/^rename:error=EIO:when=1+`,
        'Nothing was saved',
      ],
    ];
    for (const [when, prefix, message] of cases) {
      it(when, async () => {
        const {status, stderr} = await shell(`${prefix} ${SAVE}`);
        chmod(`${dir}/list`, 0o755);
        expect([status, ...state()]).toEqual([2, 'old', 'a.csv']);
        expect(stderr).toContain(message);
      });
    }

    it('when it is killed midway', async () => {
      // The kernel kills the process in the very write that passes the limit.
      const {status} = await shell(`ulimit -c 0; ulimit -f 16; exec ${SAVE}`);
      expect([status < 0, content()]).toEqual([true, 'old']);
    });
  });

  describe('gives nobody a new right where, as in the document portal, no access list can be set', () => {
    for (const [title, given, expected] of [
      ['by the mask', 'chmod 600 a.csv; setfacl -m u:1234:rw,g::r a.csv', 'u::rw- g::r-- o::---'],
      ['by a lost ban', 'chmod 644 a.csv; setfacl -m u:1234:- a.csv', 'u::rw- g::--- o::---'],
      [
        "by the folder's list",
        'chmod 660 a.csv; setfacl -d -m u:1234:rw,g::r,o::- .',
        'u::rw- u:1234:rw- g::r-- m::--- o::---',
      ],
    ]) {
      it(title, async () => {
        await shell(`(cd list; ${given}); ${TRACED} -e inject=/setxattr:error=EPERM ${SAVE}`);
        expect([content(), await accessListOf(path)]).toEqual(['new', expected]);
      });
    }
  });

  it("does not hand the group's rights to another group", async () => {
    // Only root can make a file of a group that it is not in; for others the group is kept.
    const {stdout} = await shell(`chgrp 5678 list/a.csv && echo foreign; chmod 2664 list/a.csv
      ${UNPRIVILEGED} ${SAVE}`);
    const group = stdout ? 'g::r--' : 'g::rw-';
    expect([content(), await accessListOf(path)]).toEqual(['new', `u::rw- ${group} o::r--`]);
    expect((await shell('stat -c %a list/a.csv')).stdout).toBe(stdout ? '644\n' : '2664\n');
  });

  describe('ends by the signal that it is sent', () => {
    /** The pause lets the signal reach the main loop before the rename, on a busy machine too. */
    const whileSaving = (signal) =>
      `${TRACED} -e inject=fsync:signal=${signal} -e inject=/chmod:delay_exit=300000 ${SAVE}`;

    for (const [name, number] of Object.entries({HUP: 1, INT: 2, TERM: 15})) {
      it(`and leaves no hidden file after SIG${name}`, async () => {
        const {status, stderr} = await shell(whileSaving(name));
        expect([status, stderr, ...state()]).toEqual([-number, '', 'old', 'a.csv']);
      });
    }

    it('or, failing that, with the status that a shell would report', async () => {
      const {status} = await shell(
        whileSaving('TERM').replace('-e', '-e inject=kill:error=EPERM -e'),
      );
      expect([status, ...state()]).toEqual([143, 'old', 'a.csv']);
    });

    it('unless it was told to ignore that one', async () => {
      const {status} = await shell(`trap "" HUP; ${whileSaving('HUP')}`);
      expect([status, ...state()]).toEqual([0, 'new', 'a.csv']);
    });

    for (const [when, call, file, rest] of [
      ['while it reads', 'read', 'list/a.csv', '--output list/a.csv'],
      ['while the main loop stands still', 'write', 'out', '>out'],
      ['while it waits for the reader of a pipe', '/^open', 'pipe', '--output pipe'],
      ['after it has saved', 'write', 'out', '--output b.csv 2>out'],
    ]) {
      it(when, async () => {
        const {status, stderr} = await shell(`mkfifo pipe; touch out
          ${TRACED} -P "$PWD/${file}" -e inject=${call}:signal=INT "$NAMEIFY" clean list/a.csv ${rest}`);
        expect([status, stderr, ...state()]).toEqual([-2, '', 'old', 'a.csv']);
      });
    }
  });
});
