# What the tests of the two programs share. It needs only sh and the POSIX tools, and prints TAP.
#
#   . "$(dirname "$0")/harness.sh"
#
#   test_case 'a wrong program has status 1'     # starts in an empty folder of its own
#   echo 'main () { 1 = 2; }' >prog.spl
#   run splc prog.spl
#   expect_status 1
#   expect_message 'prog.spl:1:11: error: '
#
#   finish
#
# SPL_BIN is the folder with splc and ssm-run: by default build/, or else the top of the sources.
# shellcheck shell=sh
set -u

root=$(cd "$(dirname "$0")" && pwd)
until [ -f "$root/tests/harness.sh" ]; do
    root=$(dirname "$root")
done

if [ -z "${SPL_BIN-}" ]; then
    SPL_BIN=$root/build
    [ -d "$SPL_BIN" ] || SPL_BIN=$root
fi
PATH=$(cd "$SPL_BIN" && pwd):$PATH
if [ ! -x "$SPL_BIN/splc" ] && [ ! -x "$SPL_BIN/ssm-run" ]; then
    echo "Bail out! The programs are not in $SPL_BIN. Build them, or set SPL_BIN."
    exit 1
fi

# A sanitizer's report must not pass for status 1, which many tests expect.
export ASAN_OPTIONS="exitcode=99:${ASAN_OPTIONS-}"
export UBSAN_OPTIONS="exitcode=99:halt_on_error=1:${UBSAN_OPTIONS-}"
export LC_ALL=C
unset NO_COLOR CDPATH

# An endless loop then fails one test and does not hold up the rest.
# shellcheck disable=SC3045 # not POSIX, but every shell in use has it
ulimit -t 120 2>/dev/null

scratch=$(mktemp -d "${TMPDIR:-/tmp}/spl-test.XXXXXX") || exit 1
trap 'cd /; chmod -R u+rwx "$scratch"; rm -rf "$scratch"' EXIT
trap 'exit 1' HUP INT PIPE TERM

# What the last `run` left.
stdout=$scratch/stdout
stderr=$scratch/stderr
status=0

newline='
'
test_count=0
failure_count=0
test_name=
faults=
last_command=

# Reports the test that is under way, if there is one.
end_test() {
    [ -n "$test_name" ] || return 0
    test_count=$((test_count + 1))
    if [ -z "$faults" ]; then
        printf 'ok %d - %s\n' $test_count "$test_name"
    else
        failure_count=$((failure_count + 1))
        printf 'not ok %d - %s\n' $test_count "$test_name"
        printf '%s' "$faults" | cut -c 1-200 | sed 's/^/# /'
    fi
    test_name=
    faults=
}

# begin_test NAME: starts a test in the current folder.
begin_test() {
    end_test
    test_name=$1
}

# test_case NAME: starts a test in an empty folder.
test_case() {
    begin_test "$1"
    mkdir "$scratch/$test_count" && cd "$scratch/$test_count" || exit 1
}

# skip REASON: the current test cannot be done here.
skip() {
    test_name="$test_name # SKIP $1"
}

finish() {
    end_test
    if [ $test_count -eq 0 ]; then
        echo 'Bail out! No test was found.'
        exit 1
    fi
    echo "1..$test_count"
    exit $((failure_count > 0))
}

# fault TEXT: fails the current test, which still goes on.
fault() {
    faults="$faults$last_command: $1$newline"
}

run() {
    last_command=$*
    "$@" >"$stdout" 2>"$stderr"
    status=$?
}

# Runs a command that must succeed and have no message.
run_quietly() {
    run "$@"
    expect_status 0
    expect_no_message
}

# expect COMMAND...: the command, often `test`, succeeds.
expect() {
    "$@" || fault "afterwards, this does not hold: $*"
}

expect_status() {
    [ $status -eq "$1" ] || fault "status $status, not $1$newline$(head -n 8 "$stderr")"
}

# expect_same WANTED_FILE FILE
expect_same() {
    cmp -s "$1" "$2" ||
        fault "${2##*/} is not as expected (<)$newline$(diff "$1" "$2" 2>&1 | head -n 30)"
}

# expect_lines FILE LINE...: the file is exactly these lines.
expect_lines() {
    lines_file=$1
    shift
    printf '%s\n' "$@" >"$scratch/lines"
    expect_same "$scratch/lines" "$lines_file"
}

expect_empty() {
    [ ! -s "$1" ] || fault "${1##*/} is not empty$newline$(head -n 8 "$1")"
}

# expect_within FILE TEXT
expect_within() {
    grep -qF -e "$2" "$1" || fault "${1##*/} lacks: $2$newline$(head -n 8 "$1")"
}

# expect_not_within FILE TEXT
expect_not_within() {
    [ ! -s "$1" ] || ! grep -qF -e "$2" "$1" || fault "${1##*/} holds: $2"
}

expect_output() {
    expect_lines "$stdout" "$@"
}

expect_no_output() {
    expect_empty "$stdout"
}

expect_message() {
    expect_within "$stderr" "$1"
}

expect_no_message() {
    expect_empty "$stderr"
}

# expect_refusal STATUS TEXT: the command failed with this message, and printed no result.
expect_refusal() {
    expect_status "$1"
    expect_message "$2"
    expect_no_output
}
