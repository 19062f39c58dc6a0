# shellcheck shell=sh disable=SC2154 # The caller sets root to the checkout.
# Shared by the scripts that build and run the product from a checkout.

# shellcheck source=releng/org.throughline.product/root/lib/environment.sh
. "$root/releng/org.throughline.product/root/lib/environment.sh"

tools=$root/.tools
products=$root/releng/org.throughline.product/target/products

# Prints a checksum of the names and contents of all that the product is built from.
source_checksum() (
  cd "$root" || exit
  set -- pom.xml .mvn dsl/pom.xml translations/pom.xml
  for part in dsl/*/* bundles/*/* translations/*/* features/*/* spark/*.job/* releng/org.throughline.*/*; do
    case $part in
      */target | */src-gen | */test | */pom.tycho | *'/*') ;;
      *) set -- "$@" "$part" ;;
    esac
  done
  find "$@" -type f ! -name '.*' ! -name '*~' -exec cksum {} + | LC_ALL=C sort | cksum | tr ' ' -
)

# Prints this machine's name in Eclipse's terms, such as linux/gtk/x86_64.
platform() {
  case $(uname -sm) in
    'Linux x86_64') echo linux/gtk/x86_64 ;;
    'Linux aarch64') echo linux/gtk/aarch64 ;;
    'Darwin x86_64') echo macosx/cocoa/x86_64 ;;
    'Darwin arm64') echo macosx/cocoa/aarch64 ;;
    *) fail "building needs Linux or macOS on x86-64 or ARM64 (on Windows, use WSL); this is $(uname -sm)." ;;
  esac
}

# Prints the path from a product's top to the folder that holds bin/ and plugins/.
product_home() {
  if [ "$(uname -s)" = Darwin ]; then echo Throughline.app/Contents/Eclipse; else echo throughline; fi
}

# Waits for other builds in this checkout. The lock is descriptor 9, so it ends with the process, however that ends.
lock_checkout() {
  { mkdir -p "$tools" && touch "$tools/lock"; } 2>/dev/null || fail "cannot build: $tools is not writable."
  exec 9>>"$tools/lock"
  if command -v flock >/dev/null; then
    flock -n 9 && return
    echo 'Waiting for another build in this checkout ...' >&2
    flock 9
  else
    perl -e 'open(my $lock, ">>&=", 9) or die $!; flock($lock, 2) or die $!'
  fi
}

# Copies the product just built to .tools/product/$1, where the next build does not disturb a program still running.
keep_product() {
  [ ! -d "$tools/product/$1" ] || return 0
  rm -rf "$tools/product/.new"
  mkdir -p "$tools/product"
  cp -R "$products/throughline/$(platform)/$(product_home)" "$tools/product/.new"
  mv "$tools/product/.new" "$tools/product/$1"
  # shellcheck disable=SC2012 # The names are ours, and only ls sorts by age.
  (cd "$tools/product" && ls -t | tail -n +4 | xargs rm -rf)
}

# Installs Debian packages if that needs no question. Returns 1 where it cannot.
apt_install() {
  command -v apt-get >/dev/null || return 1
  as_root=
  if [ "$(id -u)" != 0 ]; then
    sudo -n true 2>/dev/null || return 1
    as_root='sudo -n'
  fi
  echo "Installing $* ..." >&2
  # One unreachable source fails the update, yet the packages may still be had.
  $as_root apt-get update -qq </dev/null >&2 || true
  $as_root env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends -o DPkg::Lock::Timeout=120 "$@" </dev/null >/dev/null
}

# Sets mvn to a Maven 3.9, which Tycho needs. An older one fetches it by its coordinates.
find_maven() {
  find_java
  use_unicode_locale
  [ -x "${JAVA_HOME:-}/bin/javac" ] || { [ -z "${JAVA_HOME:-}" ] && command -v javac >/dev/null; } ||
    fail "building needs a JDK, but $java has no javac beside it: install JDK 17 or later, or set JAVA_HOME."
  maven=apache-maven-3.9.16
  mvn=$tools/$maven/bin/mvn
  [ ! -x "$mvn" ] || return 0
  command -v mvn >/dev/null || apt_install maven || fail "building needs Maven (3.6.3 or later): install the package maven."
  # Outside the checkout, since an older Maven cannot load .mvn/.
  case $(cd / && mvn -B --version 2>/dev/null) in
    *'Apache Maven 3.9.'* | *'Apache Maven 3.'[1-9][0-9].*) mvn=mvn ;;
    *) fetch_maven ;;
  esac
}

fetch_maven() (
  echo "Fetching $maven ..." >&2
  mkdir -p "$tools"
  work=$(mktemp -d)
  unpacked=$(mktemp -d "$tools/unpack.XXXXXX")
  trap 'rm -rf "$work" "$unpacked"' EXIT
  cd "$work" || exit
  mvn -B org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy -DoutputDirectory=. \
    "-Dartifact=org.apache.maven:apache-maven:${maven##*-}:tar.gz:bin" </dev/null >"$tools/fetch-maven.log" 2>&1 ||
    fail "could not fetch $maven; check the network and Maven's settings. The log is $tools/fetch-maven.log."
  tar -xzf "$maven-bin.tar.gz" -C "$unpacked"
  [ -d "$tools/$maven" ] || mv "$unpacked/$maven" "$tools/"
)
