# Debian's packages, for the scripts that install something. Only apt-get ever runs as root.

apt_as_root() {
    local command=(env DEBIAN_FRONTEND=noninteractive apt-get -qq "$@")
    [ "$EUID" = 0 ] || command=(sudo "${command[@]}")
    "${command[@]}" >&2
}

# A fresh machine has no lists of packages, or old ones. Fetching them once is enough.
apt_update() {
    [ -n "${apt_is_updated:-}" ] || apt_as_root update || exit
    apt_is_updated=yes
}

is_installed() {
    [[ $(dpkg-query -W -f '${Status}\n' "$1" 2>/dev/null) == *'ok installed'* ]]
}

# usage: apt_offers PACKAGE [START_OF_VERSION]
#
# Sets `offered_version` to the newest such version, or fails if there is none.
apt_offers() {
    command -v apt-get >/dev/null || return
    apt_update
    offered_version=$(apt-cache madison "$1" |
        awk -v start="${2:-}" '/Packages$/ && substr($3, 1, length(start)) == start && !found++ { print $3 }')
    [ -n "$offered_version" ]
}

# Installs or upgrades the packages.
apt_install() {
    if ! command -v apt-get >/dev/null; then
        echo "$0: apt-get is missing. Install these with your package manager: $*" >&2
        exit 1
    fi
    apt_update
    apt_as_root install --no-install-recommends "$@"
}

apt_install_missing() {
    local package missing=()
    for package in "$@"; do
        is_installed "$package" || missing+=("$package")
    done
    [ ${#missing[@]} = 0 ] || apt_install "${missing[@]}"
}
