// The requests about a document that the server answers. server.c has the table of them.
#ifndef LSP_REQUEST_H
#define LSP_REQUEST_H

#include "lsp/analysis.h"

typedef enum {
    FAILURE_NONE = 0,
    FAILURE_PARSE_ERROR = -32700,
    FAILURE_INVALID_REQUEST = -32600,
    FAILURE_METHOD_NOT_FOUND = -32601,
    FAILURE_INVALID_PARAMS = -32602,
    FAILURE_NOT_INITIALIZED = -32002,
    FAILURE_REFUSED = -32803, // a right request that cannot be granted
} FailureCode;

// What the editor has said that it understands.
typedef struct {
    bool markdown_in_hover;
    bool label_offsets;
    bool nested_symbols;
    bool related_information;
} Abilities;

typedef struct {
    Arena *arena; // released after the answer
    const Json *params;
    Abilities client;
    const Document *document;
    Analysis *analysis; // of that document
    Location cursor;    // if the request has a position

    Buffer result; // left empty, it is null
    FailureCode failure;
    const char *failure_message;
} Request;

typedef void Handler(Request *request);

Handler answer_completion;
Handler answer_definition;
Handler answer_document_highlight;
Handler answer_document_symbol;
Handler answer_formatting;
Handler answer_hover;
Handler answer_inlay_hint;
Handler answer_prepare_rename;
Handler answer_references;
Handler answer_rename;
Handler answer_signature_help;

// Makes the answer an error. It returns false, so that a check can end in it.
bool request_fail(Request *request, FailureCode code, const char *format, ...) PRINTF_LIKE(3, 4);

#endif
