// Finds the mentions of a declaration in all the files that can see it: the analysed file and what
// it includes, the open documents, and the .spl files in the folders of the project.
#ifndef LSP_SEARCH_H
#define LSP_SEARCH_H

#include "lsp/analysis.h"
#include "lsp/mention.h"

enum {
    // Of the entries in the project's folders, which may be a whole home folder.
    SEARCH_MOST_ENTRIES = 20000
};

typedef struct {
    const Analysis *analysis; // of this file on its own
    Mentions mentions;        // of the declaration, in source order
    bool may_have_more;       // an error left a use of the name unresolved or unread
} SearchedFile;

typedef VECTOR(SearchedFile) SearchedFiles;

// Files that hold neither the symbol's name nor `other_name`, which may be NULL, are passed over.
SearchedFiles search_for(Analysis *analysis, const Symbol *symbol, const char *other_name);

#endif
