// Where a file trap fails we stop with a fault. The Java machine prints a line and pushes nothing.
#include "ssm/machine/files.h"

#include "base/utf8.h"
#include "ssm/machine/java.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    LONGEST_FILE_NAME = 4096
};

typedef struct OpenFile {
    FILE *output; // NULL if it is open for reading
    Input input;
    struct OpenFile *next_spare;
} OpenFile;

// Reuses a closed one, so that opening files in a loop takes little memory.
static OpenFile *add_file(Machine *machine)
{
    OpenFile *file = machine->spare_files;
    if (file != NULL) {
        machine->spare_files = file->next_spare;
    } else {
        file = ARENA_NEW(machine->arena, OpenFile);
    }
    VECTOR_PUSH(machine->arena, &machine->files, file);
    return file;
}

static const char *pop_name(Machine *machine)
{
    Buffer *name = &machine->line;
    name->length = 0;
    for (Word character = machine_pop(machine); character != 0; character = machine_pop(machine)) {
        if (name->length < LONGEST_FILE_NAME) {
            buffer_add_code_point(name, (uint32_t)character);
        }
    }
    return buffer_text(name);
}

// Negative, with errno set, if it cannot.
static int open_to_read(const char *name)
{
    struct stat status;
    if (stat(name, &status) == 0 && S_ISDIR(status.st_mode)) {
        errno = EISDIR;
        return -1;
    }
    return open(name, O_RDONLY);
}

static void open_file(Machine *machine, bool to_write)
{
    const char *name = pop_name(machine);
    if (machine->state != MACHINE_RUNNING) {
        return;
    }
    FILE *output = to_write ? fopen(name, "w") : NULL;
    const int descriptor = to_write ? -1 : open_to_read(name);
    if (output != NULL || descriptor >= 0) {
        OpenFile *file = add_file(machine);
        file->output = output;
        input_open(&file->input, descriptor, NULL);
        machine_push(machine, (Word)machine->files.count - 1);
    } else if (machine->options.imitates_java) {
        java_say(machine, "Error: file %s not found", name);
    } else {
        machine_fault(machine, FAULT_OTHER, "cannot open '%s' for %s: %s", name,
                      to_write ? "writing" : "reading", strerror(errno));
    }
}

// NULL if the handle is of no open file, or the machine has stopped.
static OpenFile *find_file(Machine *machine, Word handle)
{
    if ((uint32_t)handle < machine->files.count && machine->files.items[handle] != NULL) {
        return machine->state == MACHINE_RUNNING ? machine->files.items[handle] : NULL;
    }
    if (machine->options.imitates_java) {
        java_say(machine, "Error: invalid file pointer.");
    } else {
        machine_fault(machine, FAULT_OTHER, "%" PRId32 " is not the handle of an open file",
                      handle);
    }
    return NULL;
}

static void refuse(Machine *machine, const char *action, Word handle, const char *reason)
{
    machine_fault(machine, FAULT_OTHER, "cannot %s file %" PRId32 ": %s", action, handle, reason);
}

static void read_file(Machine *machine)
{
    const Word handle = machine_pop(machine);
    OpenFile *file = find_file(machine, handle);
    if (file == NULL) {
        return;
    }
    if (file->output != NULL) {
        refuse(machine, "read", handle, "it is open for writing");
        return;
    }
    machine_push(machine, input_next(&file->input));
    if (file->input.error != 0) {
        refuse(machine, "read", handle, strerror(file->input.error));
    }
}

static void write_file(Machine *machine)
{
    char bytes[UTF8_LONGEST];
    const size_t length = utf8_encode((uint32_t)machine_pop(machine), bytes);
    const Word handle = machine_pop(machine);
    const OpenFile *file = find_file(machine, handle);
    if (file == NULL) {
        return;
    }
    if (file->output == NULL) {
        refuse(machine, "write", handle, "it is open for reading");
    } else if (fwrite(bytes, 1, length, file->output) != length) {
        refuse(machine, "write", handle, strerror(errno));
    } else {
        machine_push(machine, handle);
    }
}

static bool close_handle(Machine *machine, uint32_t handle)
{
    OpenFile *file = machine->files.items[handle];
    machine->files.items[handle] = NULL;
    file->next_spare = machine->spare_files;
    machine->spare_files = file;
    return (file->output != NULL ? fclose(file->output) : close(file->input.descriptor)) == 0;
}

static void close_file(Machine *machine)
{
    const Word handle = machine_pop(machine);
    if (find_file(machine, handle) != NULL && !close_handle(machine, (uint32_t)handle)) {
        refuse(machine, "write", handle, strerror(errno));
    }
}

void files_execute_trap(Machine *machine, Trap trap)
{
    if (machine->options.refuses_files) {
        machine_fault(machine, FAULT_OTHER, "trap %d uses a file, which --no-files forbids", trap);
    } else if (trap == TRAP_READ_FILE) {
        read_file(machine);
    } else if (trap == TRAP_WRITE_FILE) {
        write_file(machine);
    } else if (trap == TRAP_CLOSE_FILE) {
        close_file(machine);
    } else {
        open_file(machine, trap == TRAP_OPEN_TO_WRITE);
    }
}

bool files_close_all(Machine *machine)
{
    bool all_written = true;
    for (uint32_t handle = 0; handle < machine->files.count; handle++) {
        if (machine->files.items[handle] != NULL && !close_handle(machine, handle)) {
            all_written = false;
        }
    }
    return all_written;
}
