// SPDX-License-Identifier: GPL-2.0-only
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "files.h"

/* Fills @path from the caller's own format and variable arguments. */
#define expand(path)							\
	do {								\
		va_list args;						\
									\
		va_start(args, format);					\
		vsnprintf(path, PATH_MAX, format, args);		\
		va_end(args);						\
	} while (0)

void format_path(char path[PATH_MAX], const char *format, ...)
{
	expand(path);
}

bool exists(const char *format, ...)
{
	char path[PATH_MAX];

	expand(path);
	return !access(path, F_OK);
}

size_t read_file(void *buffer, size_t size, const char *format, ...)
{
	char path[PATH_MAX];
	size_t length = 0;
	FILE *file;

	expand(path);
	file = fopen(path, "rbe");
	if (file) {
		length = fread(buffer, 1, size - 1, file);
		fclose(file);
	}
	((char *)buffer)[length] = '\0';
	return length;
}

long read_number(const char *format, ...)
{
	char path[PATH_MAX], text[32], *end;
	long number;

	expand(path);
	read_file(text, sizeof(text), "%s", path);
	number = strtol(text, &end, 10);
	return end == text ? -1 : number;
}

bool resolve(char path[PATH_MAX], const char *format, ...)
{
	char link[PATH_MAX];

	expand(link);
	if (!realpath(link, path))
		*path = '\0';
	return *path;
}

void find_all(glob_t *matches, const char *format, ...)
{
	char pattern[PATH_MAX];

	expand(pattern);
	*matches = (glob_t){ 0 };
	glob(pattern, 0, NULL, matches);
}

bool find_first(char path[PATH_MAX], const char *format, ...)
{
	glob_t matches;

	expand(path);
	find_all(&matches, "%s", path);
	format_path(path, "%s", matches.gl_pathc ? matches.gl_pathv[0] : "");
	globfree(&matches);
	return *path;
}

const char *last_name(const char *path)
{
	const char *slash = strrchr(path, '/');

	return slash ? slash + 1 : path;
}
