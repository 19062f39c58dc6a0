# shellcheck shell=sh
# What both the product and its build need from the machine.

# Ends the script with one line and the status for an unusable environment.
fail() {
  printf 'throughline: %s\n' "$1" >&2
  exit 2
}

# Sets java, java_version and java_major.
find_java() {
  java=${JAVA_HOME:+$JAVA_HOME/bin/}java
  # Unlike -version, this answers without starting a JVM.
  if ! java_version=$("$java" -fullversion 2>&1); then
    [ -z "${JAVA_HOME:-}" ] || fail "Java 17 or later is needed, but JAVA_HOME ($JAVA_HOME) has no working bin/java."
    fail "Java 17 or later is needed, and none was found: install a JDK, or set JAVA_HOME."
  fi
  java_version=${java_version##*version \"}
  java_version=${java_version%%\"*}
  java_major=${java_version%%[!0-9]*}
  [ "${java_major:-0}" -ge 17 ] || fail "Java 17 or later is needed, but $java is $java_version: install a newer JDK, or set JAVA_HOME."
}

# Java takes the encoding of file names from the locale, and falls back to ASCII when a named locale is not installed.
use_unicode_locale() {
  case $(locale charmap 2>&1) in
    *ANSI_X3.4* | *ASCII* | *locale*)
      # The workbench still speaks the language that was asked for.
      export THROUGHLINE_LOCALE="${THROUGHLINE_LOCALE:-${LC_ALL:-${LC_MESSAGES:-${LANG:-}}}}"
      LC_ALL=$(locale -a 2>/dev/null | grep -iE '^(C|en_US)\.utf-?8$' | head -n 1)
      export LC_ALL="${LC_ALL:-C.UTF-8}"
      ;;
  esac
}
