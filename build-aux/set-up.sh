#!/bin/sh
# Installs what is missing for the given purposes: system packages, then npm packages.
#
#   set-up.sh run|test|judges|bench|meson|flatpak...
set -eu
cd "$(dirname "$0")/.."

# A need is found by what it provides, not by its package name, so that any distribution passes.
# purposes | probe | apt | dnf | pacman
needs='
run test meson|program gjs|gjs|gjs|gjs
run test meson|typelib Gtk-4.0|gir1.2-gtk-4.0|gtk4|gtk4
run test meson|typelib Adw-1|gir1.2-adw-1|libadwaita|libadwaita
run test meson|program glib-compile-schemas|libglib2.0-bin|glib2|glib2
run test meson|program msgfmt|gettext|gettext|gettext
run test meson|data icons/Adwaita/index.theme|adwaita-icon-theme|adwaita-icon-theme|adwaita-icon-theme
run test meson|svg_support|librsvg2-common|librsvg2|librsvg
test|program Xvfb|xvfb|xorg-x11-server-Xvfb|xorg-server-xvfb
test|program setxkbmap|x11-xkb-utils|setxkbmap|xorg-setxkbmap
test|program openbox|openbox|openbox|openbox
test|program xdotool|xdotool|xdotool|xdotool
test|program dbus-run-session|dbus|dbus-daemon|dbus
test|program ibus-daemon|ibus|ibus|ibus
test|library gtk-4.0/*/immodules/libim-ibus.so|ibus-gtk4|ibus-gtk4|ibus
test|data ibus/component/hangul.xml|ibus-hangul|ibus-hangul|ibus-hangul
test|data dbus-1/services/org.a11y.Bus.service|at-spi2-core|at-spi2-core|at-spi2-core
test|typelib Atspi-2.0|gir1.2-atspi-2.0|at-spi2-core|at-spi2-core
test|data i18n/locales/de_DE|locales|glibc-locale-source|glibc
test|program strace|strace|strace|strace
test|program script|bsdutils|util-linux-script|util-linux
test|program setfacl|acl|acl|acl
test|program setfattr|attr|attr|attr
test|program bwrap|bubblewrap|bubblewrap|bubblewrap
test|data gvfs/mounts/sftp.mount|gvfs-backends|gvfs|gvfs
test|sftp_server|openssh-sftp-server|openssh-server|openssh
judges|program soffice|libreoffice-calc|libreoffice-calc|libreoffice-fresh
judges bench|python_module openpyxl|python3-openpyxl|python3-openpyxl|python-openpyxl
judges|python_module vobject|python3-vobject|python3-vobject|python-vobject
bench|program mlr|miller|miller|miller
meson|program git|git|git|git
meson|program meson|meson|meson|meson
meson|program ninja|ninja-build|ninja-build|ninja
meson|program desktop-file-validate|desktop-file-utils|desktop-file-utils|desktop-file-utils
meson|program appstreamcli|appstream|appstream|appstream
flatpak|program flatpak|flatpak|flatpak|flatpak
flatpak|program flatpak-builder|flatpak-builder|flatpak-builder|flatpak-builder
'

any_exists() {
  for path; do [ -e "$path" ] && return 0; done
  return 1
}
program() { command -v "$1" >/dev/null; }
# shellcheck disable=SC2086 # the argument is a pattern
library() { any_exists /usr/lib/$1 /usr/lib64/$1 /usr/lib/*/$1 /usr/local/lib/$1; }
data() { any_exists "/usr/share/$1" "/usr/local/share/$1"; }
typelib() {
  library "girepository-1.0/$1.typelib" ||
    gjs -c "imports.gi.versions.${1%-*} = '${1#*-}'; imports.gi.${1%-*}" 2>/dev/null
}
python_module() { /usr/bin/python3 -c "import $1" 2>/dev/null; }
sftp_server() { any_exists /usr/lib*/*ssh/sftp-server; }
svg_support() {
  library 'gdk-pixbuf-2.0/*/loaders/libpixbufloader?svg.so' || data 'glycin-loaders'
}

apt='' dnf='' pacman=''
set -f
while IFS='|' read -r purposes probe apt_name dnf_name pacman_name; do
  for purpose; do
    case " $purposes " in *" $purpose "*) ;; *) continue ;; esac
    if ! (set +f && "${probe%% *}" "${probe#* }"); then
      apt="$apt $apt_name" dnf="$dnf $dnf_name" pacman="$pacman $pacman_name"
    fi
    break
  done
done <<EOF
$needs
EOF

if [ -n "$apt" ]; then
  if ! program apt-get; then
    echo "Nameify needs system packages that are missing. Install them, then try again:" >&2
    echo "  Fedora: sudo dnf install$dnf" >&2
    echo "  Arch:   sudo pacman -S --needed$pacman" >&2
    exit 1
  fi
  echo "Installing missing system packages:$apt" >&2
  as_root=''
  if [ "$(id -u)" != 0 ]; then
    if ! program sudo; then
      echo "sudo is not installed. As root, run: apt-get install$apt" >&2
      exit 1
    fi
    as_root=sudo
  fi
  # One broken third-party source fails the update, yet the install can still succeed.
  $as_root apt-get update -qq || true
  # shellcheck disable=SC2086 # one word a package
  $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $apt >&2
fi

stamp=node_modules/.nameify-lock
if ! cmp -s package-lock.json "$stamp"; then
  echo "Installing npm packages" >&2
  npm ci --include=dev --ignore-scripts >&2
  cp package-lock.json "$stamp"
fi
