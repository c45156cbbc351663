// Whatever the editor does not say that it understands, it is not sent.
#include "lsp/handshake.h"

#include "lsp/uri.h"

// A `change` of 2 asks for the edits alone, rather than the whole text each time.
static const char capabilities[] =
    "\"positionEncoding\":\"utf-16\","
    "\"textDocumentSync\":{\"openClose\":true,\"change\":2,\"save\":true},"
    "\"completionProvider\":{\"triggerCharacters\":[\".\",\">\"]},"
    "\"signatureHelpProvider\":{\"triggerCharacters\":[\"(\",\",\"]},"
    "\"definitionProvider\":true,\"documentHighlightProvider\":true,"
    "\"documentSymbolProvider\":true,\"documentFormattingProvider\":true,"
    "\"hoverProvider\":true,\"inlayHintProvider\":true,\"referencesProvider\":true";

static void add_folder(Workspace *workspace, const char *uri)
{
    const char *path = uri != NULL ? uri_to_path(workspace->arena, uri) : NULL;
    if (path != NULL) {
        VECTOR_PUSH(workspace->arena, &workspace->folders, path);
    }
}

static void add_folders(Workspace *workspace, const Json *params)
{
    for (const Json *at = json_get(params, "workspaceFolders")->first; at; at = at->next) {
        add_folder(workspace, json_get_text(at, "uri"));
    }
    if (workspace->folders.count == 0) {
        add_folder(workspace, json_get_text(params, "rootUri"));
    }
}

static Abilities abilities_of(const Json *client)
{
    Abilities abilities = {
        .label_offsets = json_get_flag(
            client, "signatureHelp.signatureInformation.parameterInformation.labelOffsetSupport"),
        .nested_symbols = json_get_flag(client, "documentSymbol.hierarchicalDocumentSymbolSupport"),
        .related_information = json_get_flag(client, "publishDiagnostics.relatedInformation"),
    };
    for (const Json *at = json_get(client, "hover.contentFormat")->first; at; at = at->next) {
        abilities.markdown_in_hover |= at->text != NULL && strcmp(at->text, "markdown") == 0;
    }
    return abilities;
}

Abilities handshake_answer(Workspace *workspace, Request *request)
{
    add_folders(workspace, request->params);
    const Json *client = json_get(request->params, "capabilities.textDocument");
    Buffer *out = &request->result;
    json_open(out, NULL, '{');
    json_open(out, "capabilities", '{');
    buffer_add(out, capabilities);
    const bool can_prepare = json_get_flag(client, "rename.prepareSupport");
    json_add_raw(out, "renameProvider", can_prepare ? "{\"prepareProvider\":true}" : "true");
    json_close(out, '}');
    json_open(out, "serverInfo", '{');
    json_add_text(out, "name", "splc");
    json_add_text(out, "version", workspace->host->version);
    json_close(out, '}');
    json_close(out, '}');
    return abilities_of(client);
}
