#!/bin/sh
# Puts libz3.so.4 into the given folder, unless the system has it. Needs no root and changes nothing else.
set -eu
ls /usr/lib/*/libz3.so.4 /usr/lib/libz3.so.4 2>/dev/null | grep -q . && exit 0

mkdir -p "$1"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir -p "$work/lists/partial" "$work/cache"
apt="apt-get -qq -o Dir::State::Lists=$work/lists -o Dir::Cache=$work/cache -o APT::Sandbox::User=$(id -un)"

# The system's package lists may be missing or stale, so private ones are the fallback.
if (cd "$work" && { apt-get -qq download libz3-4 || { $apt update && $apt download libz3-4; }; }) >/dev/null 2>&1; then
  dpkg -x "$work"/libz3-4_*.deb "$work/unpacked"
  cp -L "$work"/unpacked/usr/lib/*/libz3.so.4 "$1/libz3.part"
  mv "$1/libz3.part" "$1/libz3.so.4"
else
  echo "libz3-4 could not be fetched; install it for the commands that need Z3"
fi
