import Gio from 'gi://Gio?version=2.0';
import GLib from 'gi://GLib?version=2.0';
import {ROOT, run, tempDir} from '../support/process.js';
import {bundled, chmod, put, textAt} from './helpers.js';

const SESSION = `
  daemon=$(sed -n 's/^Exec=//p' /usr/share/dbus-1/services/org.gtk.vfs.Daemon.service)
  $daemon --no-fuse >&2 & trap "kill $!" EXIT
  gdbus wait --session --timeout 30 org.gtk.vfs.Daemon
  gio mount "$1" >&2
  gjs -m "$2" "$1$3" new
  gio mount -u "$1" >&2 || true`;

let program;

/**
 * Saves "new" at `path`, which is escaped as in a URI, through the real GVfs and OpenSSH's real
 * server. A stand-in for ssh joins the two, and starts the server under `wrapper`.
 */
export async function saveOverSftp(path, wrapper = '') {
  program ??= await bundled('save-over');
  const dir = tempDir();
  const ssh = `#!/bin/sh
    [ "$1" = -V ] && echo OpenSSH >&2 && exit
    for server in /usr/lib*/*ssh/sftp-server; do :; done
    exec ${wrapper} "$server" -e -l INFO 2>>'${dir}/log'`;
  chmod(put(`${dir}/bin/ssh`, ssh), 0o755);
  // Were the real ssh run after all, it would try only this port of ours, which takes no calls.
  const socket = Gio.Socket.new(
    Gio.SocketFamily.IPV4,
    Gio.SocketType.STREAM,
    Gio.SocketProtocol.TCP,
  );
  socket.bind(Gio.InetSocketAddress.new_from_string('127.0.0.1', 0), false);
  const root = `sftp://127.0.0.1:${socket.get_local_address().get_port()}`;
  const bus = ['dbus-run-session', `--config-file=${ROOT}/tests/support/session-bus.conf`, '--'];
  const env = {PATH: `${dir}/bin:${GLib.getenv('PATH')}`, GIO_USE_VFS: 'gvfs'};
  const {status, stdout, stderr} = await run(
    [...bus, 'sh', '-ec', SESSION, 'sh', root, program, path],
    {env},
  );
  socket.close();
  if (status !== 0 || !textAt(`${dir}/log`).includes('.nameify-'))
    throw new Error(`The server was not asked to save.\n${stdout}${stderr}`);
  return {root, problem: stdout ? JSON.parse(stdout) : undefined};
}
