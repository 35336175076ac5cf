/* SPDX-License-Identifier: GPL-2.0-only */
/* Small questions about files. Each path is given as a format. */
#ifndef FILES_H
#define FILES_H

#include <glob.h>
#include <limits.h>
#include <linux/compiler_attributes.h>
#include <stdbool.h>
#include <stddef.h>

__printf(2, 3) void format_path(char path[PATH_MAX], const char *format, ...);
__printf(1, 2) bool exists(const char *format, ...);

/* Reads up to @size - 1 bytes and ends them with NUL. Returns their number, 0 on failure. */
__printf(3, 4) size_t read_file(void *buffer, size_t size, const char *format, ...);
/* Returns -1 if the file holds no number. */
__printf(1, 2) long read_number(const char *format, ...);

/* Follows every link. On failure @path is empty. */
__printf(2, 3) bool resolve(char path[PATH_MAX], const char *format, ...);

/* These take shell patterns. Free @matches with globfree(). */
__printf(2, 3) void find_all(glob_t *matches, const char *format, ...);
__printf(2, 3) bool find_first(char path[PATH_MAX], const char *format, ...);

const char *last_name(const char *path);

#endif /* FILES_H */
