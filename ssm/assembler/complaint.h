// What the assembler says about a wrong line, in our words or in the Java machine's.
#ifndef SSM_ASSEMBLER_COMPLAINT_H
#define SSM_ASSEMBLER_COMPLAINT_H

#include "base/diagnostic.h"
#include "ssm/assembler/assembly.h"
#include "ssm/assembler/scanner.h"

typedef struct {
    Diagnostics *diagnostics;
    // Then each message is the Java machine's, which is never cut short and has no span.
    bool imitates_java;
    VECTOR(const char *) java_messages;
    Buffer unresolved; // the names that its last message lists
    uint32_t line;     // the one being assembled
} Complaints;

void complain_of_line_start(Complaints *complaints, Lexeme first);

// `first` and `last` are the strays of one line.
void complain_of_strays(Complaints *complaints, Lexeme first, Lexeme last);

// In these three, `words` are those of the line from its mnemonic on.
void complain_of_mnemonic(Complaints *complaints, const Lexeme *words, uint32_t count);
void complain_of_too_few(Complaints *complaints, const Lexeme *words, uint32_t count,
                         const InstructionInfo *info);
void complain_of_too_many(Complaints *complaints, const Lexeme *words, uint32_t count,
                          const InstructionInfo *info);

void complain_of_early_annote(Complaints *complaints);

// `earlier` is NO_SPAN if the name is a register's.
void complain_of_repeated_label(Complaints *complaints, const char *name, Span span, Span earlier);

// `dangling` is where the label stands after the last instruction, or NO_SPAN.
void complain_of_unknown_label(Complaints *complaints, const char *name, Span span, Span dangling,
                               const Assembly *assembly);

void complaints_finish(Complaints *complaints);

#endif
