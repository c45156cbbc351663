// The `initialize` request, in which the editor and the server tell each other what they can do.
#ifndef LSP_HANDSHAKE_H
#define LSP_HANDSHAKE_H

#include "lsp/request.h"

// Also adds the folders of the editor's project to the workspace.
Abilities handshake_answer(Workspace *workspace, Request *request);

#endif
