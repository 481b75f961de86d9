#!/bin/sh
# Writes the template of all translatable messages to the given file.
set -eu
template=$(realpath "${1:?usage: extract-messages.sh FILE.pot}")
cd "$(dirname "$0")/.."
export LC_ALL=C.UTF-8

extract() {
  xgettext --from-code=UTF-8 --add-comments=Translators --add-location=file --no-wrap \
    --package-name=nameify --copyright-holder='The Nameify developers' -o "$template" "$@"
}

# From the sources, since esbuild renames `_`. xgettext 0.21 does not know TypeScript, and
# loses its way in some regular expressions, so it is given only the files that have messages.
# shellcheck disable=SC2046 # no file name has a space
extract -L JavaScript $(grep -rl --include='*.ts' '/i18n.js' src | sort)
extract -j data/ui/*.ui
extract -j -L Desktop -k -kComment -kKeywords data/*.desktop.in
extract -j data/*.metainfo.xml.in
