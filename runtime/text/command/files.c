#define _XOPEN_SOURCE 700 /* realpath */

#include "runtime/text/command/files.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

typedef struct {
    char *target;  /* the path with links resolved; null if it was written in place */
    char *draft;   /* the new contents, until they are renamed to the target */
    char *earlier; /* the old contents, until every file is in place */
    mode_t mode;
    bool existed, replaced;
} replacement;

FILE *cli_open_memory(char **bytes, size_t *size, ct_error *error)
{
    FILE *const stream = open_memstream(bytes, size);
    if (stream == NULL)
        (void)ct_fail(error, "out of memory");
    errno = 0;
    return stream;
}

/* When glibc cannot grow the buffer it drops bytes, and only errno tells: not ferror or fclose. */
bool cli_close_memory(FILE *stream, char *const *bytes, ct_error *error)
{
    const bool whole = errno != ENOMEM && !ferror(stream), closed = fclose(stream) == 0;
    return (whole && closed && *bytes != NULL) || ct_fail(error, "out of memory");
}

static bool fail_to_write(ct_error *error, const cli_file *file)
{
    return ct_fail(error, "cannot write %.180s: %s", file->path, strerror(errno));
}

static bool write_and_close(int descriptor, const cli_file *file)
{
    size_t done = 0;
    while (done < file->size) {
        const ssize_t written = write(descriptor, file->bytes + done, file->size - done);
        if (written <= 0)
            break;
        done += (size_t)written;
    }
    /* A full disk may show only at fsync, which devices and pipes do not have. */
    if (done == file->size && (fsync(descriptor) == 0 || errno == EINVAL || errno == ENOTSUP))
        return close(descriptor) == 0;
    const int cause = errno;
    close(descriptor);
    errno = cause;
    return false;
}

/* Creates an empty file in the folder of `path`. On failure *name is null. */
static int create_beside(char **name, const char *path)
{
    static const char pattern[] = ".certab-XXXXXX";
    const char *const slash = strrchr(path, '/');
    const size_t folder = slash == NULL ? 0 : (size_t)(slash - path) + 1;
    *name = malloc(folder + sizeof pattern);
    if (*name == NULL)
        return -1;
    memcpy(*name, path, folder);
    memcpy(*name + folder, pattern, sizeof pattern);
    const int descriptor = mkstemp(*name);
    if (descriptor < 0) {
        free(*name);
        *name = NULL;
    }
    return descriptor;
}

static bool find_target(replacement *step, const cli_file *file)
{
    struct stat status;
    step->existed = stat(file->path, &status) == 0;
    if (step->existed && !S_ISREG(status.st_mode)) {
        const int descriptor = open(file->path, O_WRONLY);
        return descriptor >= 0 && write_and_close(descriptor, file);
    }
    if (step->existed ? access(file->path, W_OK) != 0 : errno != ENOENT)
        return false;
    const mode_t mask = umask(0);
    umask(mask);
    step->mode = step->existed ? status.st_mode & 0777 : 0666 & ~mask;
    step->target = step->existed ? realpath(file->path, NULL) : strdup(file->path);
    return step->target != NULL;
}

static bool write_draft(replacement *step, const cli_file *file)
{
    const int descriptor = create_beside(&step->draft, step->target);
    if (descriptor < 0)
        return false;
    (void)fchmod(descriptor, step->mode); /* some file systems have no permissions */
    return write_and_close(descriptor, file);
}

/* A second link keeps the target in place; a file system without links has it moved aside. */
static bool keep_earlier(replacement *step)
{
    const int descriptor = create_beside(&step->earlier, step->target);
    if (descriptor < 0)
        return false;
    close(descriptor);
    if (unlink(step->earlier) == 0 && link(step->target, step->earlier) == 0)
        return true;
    step->replaced = rename(step->target, step->earlier) == 0;
    return step->replaced;
}

static bool put_in_place(replacement *step)
{
    if ((step->existed && !keep_earlier(step)) || rename(step->draft, step->target) != 0)
        return false;
    step->replaced = true;
    free(step->draft);
    step->draft = NULL;
    return true;
}

static void tidy(replacement *step, bool undo)
{
    if (undo && step->replaced && step->existed)
        rename(step->earlier, step->target);
    else if (undo && step->replaced)
        unlink(step->target);
    else if (step->earlier != NULL)
        unlink(step->earlier);
    if (step->draft != NULL)
        unlink(step->draft);
    free(step->target);
    free(step->draft);
    free(step->earlier);
}

bool cli_write_files(const cli_file files[], size_t count, ct_error *error)
{
    replacement *const steps = calloc(count + 1, sizeof *steps);
    if (steps == NULL)
        return ct_fail(error, "out of memory");
    bool good = true;
    for (size_t i = 0; good && i < count; i++)
        good = find_target(&steps[i], &files[i]) || fail_to_write(error, &files[i]);

    sigset_t all, before;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &before);
    for (size_t i = 0; good && i < count; i++)
        if (steps[i].target != NULL && !write_draft(&steps[i], &files[i]))
            good = fail_to_write(error, &files[i]);
    for (size_t i = 0; good && i < count; i++)
        if (steps[i].target != NULL && !put_in_place(&steps[i]))
            good = fail_to_write(error, &files[i]);
    for (size_t i = count; i-- > 0;)
        tidy(&steps[i], !good);
    free(steps);
    /* Ignoring SIGXFSZ discards a pending one, so that a size limit is reported as an error. */
    void (*const on_size_limit)(int) = signal(SIGXFSZ, SIG_IGN);
    sigprocmask(SIG_SETMASK, &before, NULL);
    signal(SIGXFSZ, on_size_limit);
    return good;
}
