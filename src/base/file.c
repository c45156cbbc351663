// A file is replaced by writing a new one beside it and renaming that, which is atomic.
#include "base/file.h"

#include "base/path.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    READ_CHUNK = 16 * 1024,
    MOST_LINKS = 40,
    MOST_TEMPORARY_NAMES = 100,
    PERMISSION_BITS = 07777,
    DEFAULT_PERMISSIONS = 0666,
};

const char *file_error_text(int error)
{
    switch (error) {
    case ENOENT:
        return "no such file or folder";
    case EISDIR:
        return "it is a folder";
    case EACCES:
        return "permission denied";
    case ENOSPC:
        return "the disk is full";
    default:
        return strerror(error);
    }
}

static const char *read_all(int descriptor, uint32_t limit_mib, Buffer *contents)
{
    const size_t limit = (size_t)limit_mib << 20;
    struct stat status;
    size_t expected = 0;
    if (fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode)) {
        expected = (size_t)status.st_size;
    }
    while (expected <= limit && contents->length <= limit) {
        char *room = buffer_reserve(contents, contents->length == 0 ? expected + READ_CHUNK : 1);
        const ssize_t count = read(descriptor, room, contents->capacity - contents->length - 1);
        if (count == 0) {
            return NULL;
        }
        if (count > 0) {
            contents->length += (size_t)count;
        } else if (errno != EINTR) {
            return file_error_text(errno);
        }
    }
    return arena_format(contents->arena, "it is larger than the limit of %u MiB",
                        (unsigned)limit_mib);
}

const char *file_read_text(Arena *arena, const char *path, uint32_t limit_mib, Text *text)
{
    const bool is_standard_input = strcmp(path, "-") == 0;
    const int descriptor = is_standard_input ? STDIN_FILENO : open(path, O_RDONLY);
    if (descriptor < 0) {
        return file_error_text(errno);
    }
    Buffer contents = {.arena = arena};
    const char *problem = read_all(descriptor, limit_mib, &contents);
    if (!is_standard_input) {
        (void)close(descriptor);
    }
    return problem ? problem
                   : encoding_decode(arena, buffer_text(&contents), contents.length, text);
}

// Returns 0 or an errno.
static int write_and_close(int descriptor, const char *bytes, size_t length)
{
    int error = 0;
    while (length > 0 && error == 0) {
        const ssize_t count = write(descriptor, bytes, length);
        if (count >= 0) {
            bytes += count;
            length -= (size_t)count;
        } else if (errno != EINTR) {
            error = errno;
        }
    }
    return close(descriptor) != 0 && error == 0 ? errno : error;
}

// Unlike realpath, this also follows a link to a file that does not exist yet.
static const char *follow_links(Arena *arena, const char *path)
{
    char target[PATH_MAX];
    for (int i = 0; i < MOST_LINKS; i++) {
        const ssize_t length = readlink(path, target, sizeof target);
        if (length < 0) {
            break;
        }
        path = path_beside(arena, path, arena_copy_text(arena, target, (size_t)length));
    }
    return path;
}

// `old` describes the file that is replaced, if there is one. Returns 0 or an errno.
static int replace_by_renaming(Arena *arena, const char *path, const struct stat *old,
                               const char *bytes, size_t length)
{
    const char *temporary = NULL;
    int descriptor = -1;
    for (int i = 0; descriptor < 0; i++) {
        temporary = path_beside(arena, path, arena_format(arena, ".new-%ld-%d", (long)getpid(), i));
        descriptor = open(temporary, O_WRONLY | O_CREAT | O_EXCL, DEFAULT_PERMISSIONS);
        if (descriptor < 0 && (errno != EEXIST || i == MOST_TEMPORARY_NAMES)) {
            return errno;
        }
    }
    if (old != NULL) {
        // Only root may give a file away, and some file systems have no permissions to set.
        (void)!fchown(descriptor, old->st_uid, old->st_gid);
        (void)fchmod(descriptor, old->st_mode & PERMISSION_BITS);
    }
    int error = write_and_close(descriptor, bytes, length);
    if (error == 0 && rename(temporary, path) != 0) {
        error = errno;
    }
    if (error != 0) {
        (void)unlink(temporary);
    }
    return error;
}

const char *file_replace(Arena *arena, const char *path, const char *bytes, size_t length)
{
    struct stat old;
    const bool exists = stat(path, &old) == 0;
    int error = 0;
    if (exists ? access(path, W_OK) != 0 : errno != ENOENT) {
        error = errno;
    } else if (exists && !S_ISREG(old.st_mode)) {
        // A device or a pipe has no contents to protect, and must not be renamed over.
        const int descriptor = open(path, O_WRONLY);
        error = descriptor < 0 ? errno : write_and_close(descriptor, bytes, length);
    } else {
        const char *target = follow_links(arena, path);
        error = replace_by_renaming(arena, target, exists ? &old : NULL, bytes, length);
    }
    return error == 0 ? NULL : file_error_text(error);
}
