// Builds the Flatpak and installs it for the user, first adding whichever runtimes are missing.
import {spawnSync} from 'node:child_process';
import {existsSync, readFileSync} from 'node:fs';
import './npm-sources.mjs';
import {root} from './gjs-bundle.mjs';

const MANIFEST = `${root}org.example.Nameify.json`;
const manifest = JSON.parse(readFileSync(MANIFEST, 'utf8'));

/** What a command prints, or undefined if it fails. */
function ask(program, ...args) {
  const {status, stdout} = spawnSync(program, args, {encoding: 'utf8'});
  return status === 0 ? stdout.trim() : undefined;
}

function run(program, ...args) {
  const {status} = spawnSync(program, args, {stdio: 'inherit'});
  if (status !== 0) process.exit(status ?? 1);
}

function ensureInstalled(ref) {
  if (['--user', '--system'].some((scope) => ask('flatpak', 'info', scope, ref))) return;
  for (const scope of ['--user', '--system']) {
    for (const remote of ask('flatpak', 'remotes', scope, '--columns=name')?.split('\n') ?? []) {
      if (remote && ask('flatpak', 'remote-info', scope, remote, ref))
        return run('flatpak', 'install', scope, '--noninteractive', remote, ref);
    }
  }
  console.error(
    `None of your Flatpak remotes offers ${ref}. Add Flathub, as its set-up guide says, then try again.`,
  );
  process.exit(1);
}

/** Before 1.4, flatpak-builder needs a tool from the SDK that newer SDKs no longer have. */
function builderFor(sdk) {
  const isOld = /[ -]1\.[0-3]\./.test(ask('flatpak-builder', '--version'));
  const sdkFolder = ask('flatpak', 'info', '--show-location', sdk);
  if (!isOld || existsSync(`${sdkFolder}/files/bin/appstream-compose`)) return ['flatpak-builder'];
  ensureInstalled('org.flatpak.Builder');
  return ['flatpak', 'run', 'org.flatpak.Builder'];
}

const [runtime, sdk] = [manifest.runtime, manifest.sdk].map(
  (id) => `${id}//${manifest['runtime-version']}`,
);
ensureInstalled(runtime);
ensureInstalled(sdk);
const metadata = ask('flatpak', 'info', '--show-metadata', sdk);
const [, branch] = /\[Extension org\.freedesktop\.Sdk\.Extension\][^[]*?^version *= *(.+)$/m.exec(
  metadata,
);
for (const extension of manifest['sdk-extensions']) ensureInstalled(`${extension}//${branch}`);

const cache = `${root}.cache/flatpak`;
run(
  ...builderFor(sdk),
  '--user',
  '--install',
  '--force-clean',
  `--state-dir=${cache}/state`,
  `${cache}/build`,
  MANIFEST,
);
console.log(`Installed. Start it with: flatpak run ${manifest.id}`);
