// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <poll.h>
#include <stdlib.h>
#include <unistd.h>

#include "cli.h"
#include "text-lines.h"

struct text_reader {
	int fd;
	const char *name;
	struct text_lines lines;
	struct text next;
	enum text_status status;	/* of @next */
};

struct text_reader *text_open(int fd, const char *name)
{
	struct text_reader *reader = xcalloc(1, sizeof(*reader));

	reader->fd = fd;
	reader->name = name;
	reader->status = TEXT_NEEDS_MORE;
	return reader;
}

void text_close(struct text_reader *reader)
{
	text_lines_free(&reader->lines);
	text_free(&reader->next);
	free(reader);
}

/* Returns false if nothing came within the time. */
static bool read_more(struct text_reader *reader, int timeout_ms)
{
	struct pollfd input = { .fd = reader->fd, .events = POLLIN };
	struct text_lines *lines = &reader->lines;
	ssize_t len;

	if (!poll(&input, 1, timeout_ms))
		return false;
	len = read(reader->fd, lines->bytes + lines->len, sizeof(lines->bytes) - lines->len);
	if (len >= 0) {
		lines->len += len;
		lines->at_end = !len;
	} else if (errno != EINTR && errno != EAGAIN) {
		die_errno("cannot read %s", reader->name);
	}
	return true;
}

static bool look_ahead(struct text_reader *reader, int timeout_ms)
{
	while (reader->status == TEXT_NEEDS_MORE) {
		reader->status = text_next_line(&reader->lines, &reader->next);
		if (reader->status == TEXT_NEEDS_MORE && !read_more(reader, timeout_ms))
			return false;
	}
	return true;
}

bool text_line_ready(struct text_reader *reader)
{
	return look_ahead(reader, 0);
}

bool text_read_line(struct text_reader *reader, struct text *line)
{
	struct text spare = *line;

	look_ahead(reader, -1);
	if (reader->status == TEXT_BINARY)
		die("%s is not text: it holds NUL bytes", reader->name);
	if (reader->status == TEXT_CUT)
		die("%s is cut short: it ends within a UTF-%u character", reader->name,
		    reader->lines.encoding.unit_size * 8);
	if (reader->status == TEXT_END)
		return false;

	*line = reader->next;
	reader->next = spare;
	reader->status = TEXT_NEEDS_MORE;
	return true;
}
