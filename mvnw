#!/bin/sh
# Runs Maven 3.9, which Tycho needs, and finds a display for the tests of the window.
set -eu
version=3.9.16
cache="${XDG_CACHE_HOME:-$HOME/.cache}/hydraft"
maven="$cache/apache-maven-$version/bin/mvn"

# An older system Maven is used once, outside the project, where it would try to load Tycho from .mvn/.
fetch_maven() (
    command -v mvn >/dev/null || { echo "Maven is not on the path. Install it; any version 3 will do." >&2; exit 1; }
    mkdir -p "$cache"
    work=$(mktemp -d "$cache/fetch.XXXXXX")
    trap 'rm -rf "$work"' EXIT
    cd "$work"
    mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
        -Dartifact="org.apache.maven:apache-maven:$version:tar.gz:bin" -DoutputDirectory=.
    tar -xzf apache-maven-*.tar.gz
    [ -x "$maven" ] || mv "apache-maven-$version" "$cache/"
)

tests_the_window() {
    case " $* " in
        *" -DskipTests "* | *" -Dhydraft.skipWindowTests"*) return 1 ;;
        *" verify "* | *" integration-test "* | *" install "*) [ "$(uname)" = Linux ] ;;
        *) return 1 ;;
    esac
}

has_display() {
    [ -n "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ]
}

why_no_window() {
    if libraries=$(PATH="$PATH:/sbin:/usr/sbin" ldconfig -p 2>/dev/null) &&
        ! printf %s "$libraries" | grep -q 'libgtk-3\.so'; then
        echo "GTK 3 is not installed"
    elif ! has_display && ! command -v Xvfb >/dev/null; then
        echo "there is no display, and Xvfb is not installed"
    fi
}

start_xvfb() {
    number=$(mktemp)
    Xvfb -displayfd 3 -screen 0 1600x1000x24 -nolisten tcp 3>"$number" >/dev/null 2>&1 &
    xvfb=$!
    trap 'kill "$xvfb" 2>/dev/null; rm -f "$number"' EXIT
    trap 'exit 130' INT TERM
    until [ -s "$number" ]; do
        kill -0 "$xvfb" 2>/dev/null || return 1
        sleep 0.1
    done
    DISPLAY=":$(cat "$number")"
    export DISPLAY
}

[ -x "$maven" ] || fetch_maven
tests_the_window "$@" || exec "$maven" "$@"

reason=$(why_no_window)
[ -n "$reason" ] || has_display || start_xvfb || reason="Xvfb did not start"
if [ -n "$reason" ]; then
    if [ -n "${HYDRAFT_REQUIRE_WINDOW:-}" ]; then
        echo "The tests of the window cannot run: $reason." >&2
        exit 1
    fi
    echo "Skipping the tests of the window: $reason." >&2
    set -- "$@" -Dhydraft.skipWindowTests=true
fi
"$maven" "$@"
