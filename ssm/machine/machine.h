// The state of a Simple Stack Machine, and its checked access to memory.
#ifndef SSM_MACHINE_MACHINE_H
#define SSM_MACHINE_MACHINE_H

#include "base/vector.h"
#include "ssm/dialect.h"
#include "ssm/instruction.h"
#include "ssm/machine/input.h"

enum {
    MACHINE_DEFAULT_WORDS = 64 * 1024 * 1024,
    MACHINE_MOST_WORDS = INT32_MAX,
    MACHINE_DEFAULT_HEAP_START = 2000,
};

typedef struct {
    Dialect dialect;
    bool imitates_java;  // in its messages, and in going on after an error; our traps do nothing
    bool halts_on_error; // Java's --haltonerror
    bool refuses_files;
    uint32_t memory_words;
    Word heap_start;
    Input *input;
    FILE *output;
    FILE *errors;
} MachineOptions;

typedef enum {
    MACHINE_RUNNING,
    MACHINE_HALTED,
    MACHINE_FAULTED, // the registers are as they were before the instruction at fault
} MachineState;

typedef enum {
    FAULT_BAD_ADDRESS,
    FAULT_BAD_JUMP, // PC is at no instruction
    FAULT_STACK_OVERFLOW,
    FAULT_REPORTED, // in the Java machine's way, so nothing is left to say
    FAULT_OTHER,
} FaultKind;

typedef struct {
    FaultKind kind;
    const char *message;
} Fault;

typedef struct {
    Word values[REGISTER_COUNT];
} Registers;

// Where the stack and the heap start. They end at SP and before HP.
typedef struct {
    Word stack_base;
    Word heap_base;
    bool is_watched; // for a collision; only the first is reported
} Layout;

// A run-time error that the program raises itself, with TRAP_FAIL. Printing the message reuses the
// top of the stack, so that is kept along with the registers, and both come back at the halt.
typedef struct {
    bool has_begun;
    Registers registers;
    VECTOR(Word) stack; // from SP downward
    Buffer message;
} Failure;

// Hooks for those who run the machine. Either function may be NULL.
typedef struct {
    void *context;
    void (*warn)(void *context, const char *message);
} WarningHook;

typedef struct {
    void *context;
    void (*before_write)(void *context, uint32_t address, uint32_t count);
    uint32_t below; // only writes that start below this address are told
} WriteHook;

typedef struct {
    Arena *arena;
    MachineOptions options;
    Word *memory;
    uint32_t code_words;
    uint32_t guard; // data lies at this address or above
    Registers registers;
    Registers before; // the registers at the start of the instruction being executed
    uint64_t steps;
    MachineState state;
    Fault fault;
    int exit_status;
    bool is_mid_line; // it has printed something since its last line end
    Failure failure;
    Layout layout;
    uint32_t deepest_stack;
    uint64_t heap_words; // stored by `sth` and `stmh`
    // Of the latest legal instruction that the stepper took. They explain an illegal one.
    Word previous_opcode;
    Word previous_address;
    Buffer line;                     // the latest line of input or file name
    VECTOR(struct OpenFile *) files; // by handle; NULL once closed
    struct OpenFile *spare_files;
    WarningHook warning_hook;
    WriteHook write_hook;
} Machine;

// Loads the code, which must fit. False if the system cannot provide the memory.
bool machine_start(Machine *machine, Arena *arena, const MachineOptions *options, const Word *code,
                   uint32_t code_words);

// Gives the memory back and closes the files. False if one of those could not be written.
bool machine_finish(Machine *machine);

// Stops the machine, unless it has stopped already.
void machine_fault(Machine *machine, FaultKind kind, const char *format, ...) PRINTF_LIKE(3, 4);

static inline bool machine_has_address(const Machine *machine, Word address)
{
    return (uint32_t)address < machine->options.memory_words;
}

// Whether the program may use the word. If not, it has met a fault or one of Java's complaints.
bool machine_check_address(Machine *machine, Word address);

// After a fault, a load gives 0 and a store does nothing, so an instruction can run to its end.
Word machine_load(Machine *machine, Word address);
void machine_store(Machine *machine, Word address, Word value);
void machine_push(Machine *machine, Word value);
Word machine_pop(Machine *machine);

// The blocks may overlap. A count below 1 copies nothing.
void machine_copy(Machine *machine, Word from, Word to, Word count);

// Moves SP up or down without touching a word.
void machine_adjust_stack(Machine *machine, Word distance);

// These take any number, as an operand may be.
Word machine_get_register(Machine *machine, Word number);
void machine_set_register(Machine *machine, Word number, Word value);

#endif
