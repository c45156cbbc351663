# A client of the language server for tests. It queues messages, has `splc --lsp` read them all, and
# leaves the answers in $stdout, one a line and abridged: without quotes and without the folder in
# URIs, a range as 0:4-0:7, a result as "= ...", an error as "! ...", diagnostics as "FILE: ...".
# shellcheck shell=sh source=tests/harness.sh
. "$(dirname "$0")/../harness.sh"

export XDG_CACHE_HOME="$scratch/cache"
messages=$scratch/messages
all_abilities='{"textDocument":{"hover":{"contentFormat":["markdown"]},
    "rename":{"prepareSupport":true},"publishDiagnostics":{"relatedInformation":true},
    "documentSymbol":{"hierarchicalDocumentSymbolSupport":true},"signatureHelp":
    {"signatureInformation":{"parameterInformation":{"labelOffsetSupport":true}}}}}'

send() {
    printf 'Content-Length: %d\r\n\r\n%s' ${#1} "$1" >>"$messages"
}

# notify METHOD PARAMS
notify() {
    send "{\"jsonrpc\":\"2.0\",\"method\":\"$1\",\"params\":{$2}}"
}

# request METHOD PARAMS
request() {
    send "{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"$1\",\"params\":{$2}}"
}

# start_server [CAPABILITIES]: for the current folder.
start_server() {
    folder=$(pwd -P)
    send "{\"id\":0,\"method\":\"initialize\",\"params\":
        {\"rootUri\":\"file://$folder\",\"capabilities\":${1-$all_abilities}}}"
}

# session NAME [CAPABILITIES]: a test case with a server.
session() {
    test_case "$1"
    shift
    : >"$messages"
    start_server "$@"
}

# position LINE:COLUMN
position() {
    echo "{\"line\":${1%:*},\"character\":${1#*:}}"
}

# range LINE:COLUMN-LINE:COLUMN
range() {
    echo "\"range\":{\"start\":$(position "${1%-*}"),\"end\":$(position "${1#*-}")}"
}

# select_document FILE_OR_URI: the one that `ask` and `change` are about.
select_document() {
    case $1 in
    *:*) uri=$1 ;;
    *) uri=file://$folder/$1 ;;
    esac
    document="\"textDocument\":{\"uri\":\"$uri\"}"
}

# open FILE LINE...: opens an unsaved buffer. An @ in an ASCII line marks the cursor.
open() {
    select_document "$1"
    shift
    cursor=$(printf '%s\n' "$@" | awk '/@/ { print NR - 1 ":" index($0, "@") - 1 }')
    text=$(printf '%s\n' "$@" | sed 's/@//; s/[\\"]/\\&/g; s/$/\\n/' | tr -d '\n')
    notify textDocument/didOpen \
        "\"textDocument\":{\"uri\":\"$uri\",\"version\":1,\"text\":\"$text\"}"
}

# change RANGE TEXT
change() {
    notify textDocument/didChange "$document,\"contentChanges\":[{$(range "$1"),\"text\":\"$2\"}]"
}

# ask METHOD [MORE_PARAMS]: a request about the document, at $cursor.
ask() {
    request "textDocument/$1" "$document,\"position\":$(position "${cursor:-0:0}")${2+,$2}"
}

abridge() {
    echo >>"$stdout"
    tr -d '\r' <"$stdout" | sed -e 's/Content-Length: [0-9]*$//' -e '/^$/d' \
        -e "s|file://${folder-}/||g; s|file://[^\"]*/cache/splc-[^/]*/||g" \
        -e 's/\([^\\]\)"/\1/g; s/\([^\\]\)"/\1/g' \
        -e 's/{line:\([0-9]*\),character:\([0-9]*\)}/\1:\2/g' \
        -e 's/{start:\([0-9:]*\),end:\([0-9:]*\)}/\1-\2/g' \
        -e 's/^{jsonrpc:2.0,\(.*\)}$/\1/; /^id:0,result/d' \
        -e 's/^id:1,result:/= /; s/^id:1,error:{code:\(.*\),message:\(.*\)}$/! \1 \2/' \
        -e 's/^method:[^{]*{uri:\([^,]*\),version:[0-9]*,diagnostics:\(.*\)}$/\1: \2/' \
        >"$scratch/answers"
    cat "$scratch/answers" >"$stdout"
}

# Runs the server on the queued messages as they are.
run_server() {
    run splc --lsp <"$messages"
    : >"$messages"
    expect_no_message
    abridge
}

# The same, after adding the messages that end a session in good order.
serve() {
    send '{"id":0,"method":"shutdown"}'
    notify exit ''
    run_server
    expect_status 0
}

# expect_answers LINE...: serves, and compares the answers to the requests.
expect_answers() {
    serve
    grep '^[=!] ' "$stdout" >"$scratch/results"
    expect_lines "$scratch/results" "$@"
}
