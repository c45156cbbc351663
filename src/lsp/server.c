// The server's loop: it reads a message, checks it against the table of methods, and answers it.
// Diagnostics wait while more edits are queued, so that fast typing costs one analysis.
#include "lsp/lsp.h"

#include "lsp/handshake.h"
#include "lsp/library_copy.h"
#include "lsp/position.h"
#include "lsp/problems.h"
#include "lsp/request.h"
#include "lsp/transport.h"

#include <stdlib.h>

typedef enum {
    STAGE_STARTED,
    STAGE_INITIALIZED,
    STAGE_SHUT_DOWN,
} Stage;

typedef struct {
    Arena arena;
    Arena *scratch; // for one message or one analysis
    jmp_buf on_exhaustion;
    Transport transport;
    Workspace workspace;
    Abilities client;
    Stage stage;
    bool is_done;
} Server;

static const struct {
    const char *method;
    Handler *answer;
    bool has_position;
} document_requests[] = {
    {"textDocument/completion", answer_completion, true},
    {"textDocument/definition", answer_definition, true},
    {"textDocument/documentHighlight", answer_document_highlight, true},
    {"textDocument/documentSymbol", answer_document_symbol, false},
    {"textDocument/formatting", answer_formatting, false},
    {"textDocument/hover", answer_hover, true},
    {"textDocument/inlayHint", answer_inlay_hint, false},
    {"textDocument/prepareRename", answer_prepare_rename, true},
    {"textDocument/references", answer_references, true},
    {"textDocument/rename", answer_rename, true},
    {"textDocument/signatureHelp", answer_signature_help, true},
};

// ---- Sending

static Buffer begin_message(Arena *arena)
{
    Buffer message = {.arena = arena};
    json_open(&message, NULL, '{');
    json_add_text(&message, "jsonrpc", "2.0");
    return message;
}

static void send_message(Server *server, Buffer *message)
{
    json_close(message, '}');
    transport_send(&server->transport, message);
}

static void respond(Server *server, const Json *id, Request *request)
{
    Buffer message = begin_message(request->arena);
    if (id->kind == JSON_STRING) {
        json_add_text(&message, "id", id->text);
    } else {
        json_add_raw(&message, "id", id->kind == JSON_NUMBER ? id->text : "null");
    }
    if (request->failure != FAILURE_NONE) {
        json_open(&message, "error", '{');
        json_add_integer(&message, "code", request->failure);
        json_add_text(&message, "message", request->failure_message);
        json_close(&message, '}');
    } else {
        json_add_raw(&message, "result",
                     request->result.length > 0 ? buffer_text(&request->result) : "null");
    }
    send_message(server, &message);
}

// Without an analysis it clears them.
static void publish_diagnostics(Server *server, Arena *arena, const Document *document,
                                Analysis *analysis)
{
    Buffer message = begin_message(arena);
    json_add_text(&message, "method", "textDocument/publishDiagnostics");
    json_open(&message, "params", '{');
    json_add_text(&message, "uri", document->uri);
    json_add_integer(&message, "version", document->version);
    json_open(&message, "diagnostics", '[');
    if (analysis != NULL) {
        problems_add(&message, analysis, server->client.related_information);
    }
    json_close(&message, ']');
    json_close(&message, '}');
    send_message(server, &message);
}

static void update_diagnostics(Server *server)
{
    for (uint32_t i = 0; i < server->workspace.documents.count; i++) {
        Document *document = server->workspace.documents.items[i];
        if (document->needs_diagnostics && server->stage == STAGE_INITIALIZED) {
            document->needs_diagnostics = false;
            Arena *arena = arena_child(server->scratch);
            Analysis *analysis = analysis_run(arena, &server->workspace, document->path, NULL);
            if (analysis != NULL) {
                problems_note_dependencies(document, analysis);
            }
            publish_diagnostics(server, arena, document, analysis);
            arena_release(arena);
        }
    }
}

// ---- Requests

static Document *document_of(const Server *server, const Json *params)
{
    const char *uri = json_get_text(params, "textDocument.uri");
    return uri != NULL ? workspace_find_uri(&server->workspace, uri) : NULL;
}

// Fills in the document, its analysis and the cursor.
static bool prepare(const Server *server, Request *request, bool has_position)
{
    request->document = document_of(server, request->params);
    if (request->document == NULL) {
        return request_fail(request, FAILURE_INVALID_PARAMS, "the document is not open");
    }
    request->analysis =
        analysis_run(request->arena, &server->workspace, request->document->path, NULL);
    if (request->analysis == NULL) {
        return request_fail(request, FAILURE_REFUSED, "the document cannot be analysed");
    }
    const Source *source = request->analysis->source;
    size_t offset = 0;
    if (has_position &&
        !position_read(json_get(request->params, "position"), source->text.bytes, &offset)) {
        return request_fail(request, FAILURE_INVALID_PARAMS, "the position is malformed");
    }
    request->cursor = source->start + (Location)offset;
    return true;
}

static void answer_about_document(const Server *server, const char *method, Request *request)
{
    for (size_t i = 0; i < COUNT_OF(document_requests); i++) {
        if (strcmp(method, document_requests[i].method) == 0) {
            if (prepare(server, request, document_requests[i].has_position)) {
                document_requests[i].answer(request);
            }
            return;
        }
    }
    request_fail(request, FAILURE_METHOD_NOT_FOUND, "unknown method '%s'", method);
}

static void answer(Server *server, const char *method, Request *request)
{
    const bool is_initialize = strcmp(method, "initialize") == 0;
    if (server->stage == STAGE_STARTED && is_initialize) {
        server->client = handshake_answer(&server->workspace, request);
        server->stage = STAGE_INITIALIZED;
    } else if (server->stage == STAGE_STARTED) {
        request_fail(request, FAILURE_NOT_INITIALIZED, "the first request must be 'initialize'");
    } else if (server->stage == STAGE_SHUT_DOWN) {
        request_fail(request, FAILURE_INVALID_REQUEST, "the server has been shut down");
    } else if (is_initialize) {
        request_fail(request, FAILURE_INVALID_REQUEST, "the server is already initialized");
    } else if (strcmp(method, "shutdown") == 0) {
        server->stage = STAGE_SHUT_DOWN;
    } else {
        answer_about_document(server, method, request);
    }
}

// ---- Notifications. A malformed one is dropped, since it cannot be answered.

static void did_open(Server *server, const Json *params)
{
    const char *uri = json_get_text(params, "textDocument.uri");
    if (uri != NULL) {
        Document *document = workspace_open(&server->workspace, uri);
        json_get_integer(params, "textDocument.version", &document->version);
        document_change(document, json_get(params, "textDocument"), server->scratch);
        workspace_touch(&server->workspace, document);
    }
}

static void did_change(Server *server, const Json *params)
{
    Document *document = document_of(server, params);
    if (document != NULL) {
        json_get_integer(params, "textDocument.version", &document->version);
        for (const Json *at = json_get(params, "contentChanges")->first; at; at = at->next) {
            document_change(document, at, server->scratch);
        }
        workspace_touch(&server->workspace, document);
    }
}

static void did_close(Server *server, const Json *params)
{
    Document *document = document_of(server, params);
    if (document != NULL) {
        publish_diagnostics(server, server->scratch, document, NULL);
        workspace_touch(&server->workspace, document);
        workspace_close(document);
    }
}

// Any file may have changed on the disk.
static void check_all_again(Server *server, const Json *params)
{
    (void)params;
    for (uint32_t i = 0; i < server->workspace.documents.count; i++) {
        Document *document = server->workspace.documents.items[i];
        document->needs_diagnostics = document->uri != NULL;
    }
}

static void take_notice(Server *server, const char *method, const Json *params)
{
    static const struct {
        const char *method;
        void (*handle)(Server *server, const Json *params);
    } notifications[] = {
        {"textDocument/didOpen", did_open},
        {"textDocument/didChange", did_change},
        {"textDocument/didClose", did_close},
        {"textDocument/didSave", check_all_again},
        {"workspace/didChangeWatchedFiles", check_all_again},
    };
    server->is_done = strcmp(method, "exit") == 0;
    for (size_t i = 0; i < COUNT_OF(notifications); i++) {
        if (server->stage == STAGE_INITIALIZED && strcmp(method, notifications[i].method) == 0) {
            notifications[i].handle(server, params);
        }
    }
}

// ---- The loop

static bool is_response(const Json *message)
{
    return json_get(message, "result")->kind != JSON_ABSENT ||
           json_get(message, "error")->kind != JSON_ABSENT;
}

static void handle(Server *server, const Json *message)
{
    const char *method = json_get_text(message, "method");
    const Json *id = json_get(message, "id");
    const Json *params = json_get(message, "params");
    if (method == NULL || strcmp(method, "textDocument/didChange") != 0) {
        update_diagnostics(server);
    }
    if (method != NULL && id->kind == JSON_ABSENT) {
        take_notice(server, method, params);
        return;
    }
    if (method == NULL && is_response(message)) {
        return;
    }
    Request request = {server->scratch, params, server->client, .result.arena = server->scratch};
    if (message->kind == JSON_ABSENT) {
        request_fail(&request, FAILURE_PARSE_ERROR, "the message is not JSON");
    } else if (method == NULL || (id->kind != JSON_NUMBER && id->kind != JSON_STRING)) {
        request_fail(&request, FAILURE_INVALID_REQUEST, "a request needs a method and an id");
    } else {
        answer(server, method, &request);
    }
    respond(server, id, &request);
}

static void serve_one_message(Server *server)
{
    arena_release(server->scratch);
    if (!transport_has_input(&server->transport)) {
        update_diagnostics(server);
    }
    Buffer content = {.arena = server->scratch};
    if (transport_receive(&server->transport, &content)) {
        const char *text = buffer_text(&content);
        handle(server, json_read(server->scratch, text, content.length));
    } else {
        server->is_done = true;
    }
}

// Without memory a buffer may have missed an edit, so the server stops and the editor restarts it.
static bool serve(Server *server, const LspHost *host)
{
    if (setjmp(server->on_exhaustion) != 0) {
        fputs("splc: out of memory\n", stderr);
        return false;
    }
    Arena *arena = &server->arena;
    arena->on_exhaustion = &server->on_exhaustion;
    server->scratch = arena_child(arena);
    server->workspace =
        (Workspace){arena, host, .library_folder = library_copy_folder(arena, host->version)};
    while (!server->is_done && !ferror(server->transport.output)) {
        serve_one_message(server);
    }
    return server->stage == STAGE_SHUT_DOWN && !ferror(server->transport.output);
}

int lsp_serve(FILE *input, FILE *output, const LspHost *host)
{
    Server server = {.transport = {.input = fileno(input), .output = output}};
    const bool ended_in_order = serve(&server, host);
    arena_release(&server.arena);
    return ended_in_order ? EXIT_SUCCESS : EXIT_FAILURE;
}
