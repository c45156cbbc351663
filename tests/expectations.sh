# Holds a program to the expectations in its comments. Load harness.sh first.
#
#   // expect: TEXT            a line of standard output
#   // expect error            splc reports an error on this line, and on no unmarked one
#   // expect warning          splc warns about this line
#   // expect run-time error   ssm-run stops with status 1 and names this line
#   // expect status: N        the exit status, if not 0
#   // input: TEXT             a line of standard input
#   // large                   does not fit the Java machine's 5000 words
#
# A program runs as compiled by default and with -O0. One that is small, correct and reads nothing
# also runs under `ssm-run --cli` in both dialects, and on the Java machines that SSM_JAR_UTRECHT
# and SSM_JAR_RADBOUD name.
# shellcheck shell=sh disable=SC2034,SC2154 # variables are shared with harness.sh

# The search for leaks doubles the time of a short run. The other tests make it, on the same paths.
ASAN_OPTIONS=detect_leaks=0:$ASAN_OPTIONS

wanted_output=$scratch/wanted
given_input=$scratch/input
plain=$scratch/plain.ssm
optimised=$scratch/optimised.ssm

# for_each_program FILTER CHECK [FOLDER or FILE]...: one test for each program that FILTER accepts.
# A file without an expectation is only there to be included.
for_each_program() {
    filter=$1
    check=$2
    shift 2
    if [ $# -eq 0 ]; then
        cd "$root" || exit 1
        set -- tests/programs examples
    fi
    ls -d "$@" >/dev/null || exit 1
    find "$@" -name '*.spl' -exec grep -l '// expect' {} + | sort >"$scratch/programs"
    while IFS= read -r program <&3; do
        if "$filter" "$program"; then
            begin_test "$program"
            "$check" "$program"
        fi
    done 3<"$scratch/programs"
}

# Writes $wanted_output and $given_input, and sets the variables that awk prints.
read_expectations() {
    eval "$(awk -v output="$wanted_output" -v input="$given_input" '
        BEGIN { printf "" >output; printf "" >input; fits = "yes"; status = 0 }
        function rest() { return substr($0, RSTART + RLENGTH) }
        match($0, /\/\/ expect: ?/)        { print rest() >output }
        match($0, /\/\/ input: ?/)         { print rest() >input; fits = "" }
        match($0, /\/\/ expect status: ?/) { status = rest() + 0 }
        /\/\/ expect error/                { errors = errors " " NR }
        /\/\/ expect warning/              { warnings = warnings " " NR }
        /\/\/ expect run-time error/       { crashes = crashes " " NR; status = 1; fits = "" }
        /\/\/ large/                       { fits = "" }
        END {
            printf "error_lines=\"%s\" warning_lines=\"%s\" ", errors, warnings
            printf "crash_lines=\"%s\" wanted_status=%d suits_java=%s", crashes, status, fits
        }' "$1")"
}

# reported_lines SEVERITY PROGRAM: the numbers of the lines, each after a space.
reported_lines() {
    awk -F: -v severity=" $1" -v name="/${2##*/}" '
        $4 == severity && index("/" $1, name) && !seen[$2]++ { printf " %d", $2 }' "$stderr"
}

check_errors() {
    run splc "$1"
    expect_status 1
    expect_no_output
    found=$(reported_lines error "$1")
    [ "$found" = "$error_lines" ] ||
        fault "errors on lines$found, not on$error_lines$newline$(head -n 30 "$stderr")"
}

check_warnings() {
    for line in $warning_lines; do
        case "$(reported_lines warning "$1") " in
        *" $line "*) ;;
        *) fault "no warning on line $line" ;;
        esac
    done
}

# compile PROGRAM OPTION...
compile() {
    run splc "$@"
    expect_status 0
    check_warnings "$1"
    [ -z "$faults" ]
}

# check_run PROGRAM ASSEMBLY
check_run() {
    run ssm-run "$2" <"$given_input"
    expect_status "$wanted_status"
    expect_same "$wanted_output" "$stdout"
    [ -n "$crash_lines" ] || expect_no_message
    for line in $crash_lines; do
        expect_message "${1##*/}:$line:"
    done
    [ -z "$faults" ]
}

# check_dialect ASSEMBLY DIALECT JAR: the releases differ in the newline before their last message.
check_dialect() {
    {
        cat "$wanted_output"
        [ "$2" = utrecht ] || echo
        echo 'machine halted'
    } >"$scratch/halted"
    run_quietly ssm-run --dialect="$2" --cli --file "$1" </dev/null
    expect_same "$scratch/halted" "$stdout"
    if [ -n "$3" ]; then
        run_quietly java -Djava.awt.headless=true -Dfile.encoding=UTF-8 -jar "$3" \
            --cli --file "$1" </dev/null
        expect_same "$scratch/halted" "$stdout"
    fi
}

# check_machines PROGRAM ASSEMBLY
check_machines() {
    if check_run "$1" "$2" && [ -n "$suits_java" ]; then
        check_dialect "$2" radboud "${SSM_JAR_RADBOUD-}"
        check_dialect "$2" utrecht "${SSM_JAR_UTRECHT-}"
    fi
}

# check_program PROGRAM: stops at the first way of running it that fails.
check_program() {
    read_expectations "$1"
    if [ -n "$error_lines" ]; then
        check_errors "$1"
    else
        compile "$1" -O0 -o "$plain" && check_run "$1" "$plain" &&
            compile "$1" -o "$optimised" && check_machines "$1" "$optimised"
    fi
}
