#include "gen/emit/output.h"

#include "runtime/text/command/files.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* How emit_banner in gen/templates/shared.m4 begins, in every release. Its first character does not
 * recur in it, so a failed match restarts at the character that failed. */
static const char banner[] = "/* Made by certab-gen ";

static bool has_banner(FILE *file)
{
    size_t matched = 0;
    for (int c; banner[matched] != '\0' && (c = getc(file)) != EOF;)
        matched = c == banner[matched] ? matched + 1 : (size_t)(c == banner[0]);
    return banner[matched] == '\0';
}

/* An empty file, a device or a pipe has nothing to lose. */
static bool check_replaceable(const char *path, ct_error *error)
{
    struct stat status;
    if (stat(path, &status) != 0 || !S_ISREG(status.st_mode) || status.st_size == 0)
        return true;
    FILE *const file = fopen(path, "rb");
    if (file == NULL)
        return ct_fail(error, "cannot read %.140s (%s) to see who made it; --force replaces it",
                       path, strerror(errno));
    const bool ours = has_banner(file);
    fclose(file);
    return ours || ct_fail(error,
                           "%.140s was not made by certab-gen: choose another --name or --output, "
                           "or replace it with --force",
                           path);
}

bool output_check(const char *folder, const char *name, ct_error *error)
{
    bool good = true;
    for (const char *suffix = "ch"; good && *suffix != '\0'; suffix++) {
        buffer path = {0};
        buffer_printf(&path, "%s/%s.%c", folder, name, *suffix);
        good = check_replaceable(path.bytes, error);
        buffer_clear(&path);
    }
    return good;
}

/* Creates the folders of `path` that end at or after `from`, then writes the files. Each level
 * removes the folder it made if a later step fails. The system's limit on paths bounds the depth.
 */
static bool write_in_folders(char *path, char *from, const cli_file files[], size_t count,
                             ct_error *error)
{
    char *const slash = strchr(from + strspn(from, "/"), '/');
    if (slash == NULL)
        return cli_write_files(files, count, error);
    *slash = '\0';
    const bool made = mkdir(path, 0777) == 0;
    const int cause = errno;
    if (!made && access(path, F_OK) != 0)
        return ct_fail(error, "cannot create the folder %.180s: %s", path, strerror(cause));
    *slash = '/';
    if (write_in_folders(path, slash, files, count, error))
        return true;
    *slash = '\0';
    if (made)
        rmdir(path);
    return false;
}

bool output_write(const char *folder, const char *name, const buffer *header, const buffer *source,
                  bool force, ct_error *error)
{
    buffer folders = {0}, header_path = {0}, source_path = {0};
    buffer_printf(&folders, "%s/", folder);
    buffer_printf(&header_path, "%s/%s.h", folder, name);
    buffer_printf(&source_path, "%s/%s.c", folder, name);
    cli_file files[2];
    size_t count = 0;
    if (header->size > 0)
        files[count++] = (cli_file){header_path.bytes, header->bytes, header->size};
    if (source->size > 0)
        files[count++] = (cli_file){source_path.bytes, source->bytes, source->size};
    bool good = true;
    for (size_t i = 0; good && !force && i < count; i++)
        good = strstr(files[i].bytes, banner) == NULL || check_replaceable(files[i].path, error);
    good = good && write_in_folders(folders.bytes, folders.bytes, files, count, error);
    buffer_clear(&folders);
    buffer_clear(&header_path);
    buffer_clear(&source_path);
    return good;
}
