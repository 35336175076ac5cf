/* SPDX-License-Identifier: GPL-2.0-only */
/* Cuts a stream of bytes into lines of clean text, in constant memory and with no I/O. */
#ifndef TEXT_LINES_H
#define TEXT_LINES_H

#include "text-decode.h"

enum text_status {
	TEXT_LINE,
	TEXT_NEEDS_MORE,
	TEXT_END,
	TEXT_BINARY,
	TEXT_CUT,	/* it ends within a UTF-16 or UTF-32 unit */
};

/* Starts zeroed. After TEXT_NEEDS_MORE, add to @bytes and @len, or set @at_end. */
struct text_lines {
	uint8_t bytes[TEXT_MAX_LINE];
	size_t len;
	bool at_end;

	size_t start;
	struct text_encoding encoding;
	bool after_cr;
	bool overlong;
	struct text decoded;
	size_t decoded_start;
};

enum text_status text_next_line(struct text_lines *lines, struct text *line);
void text_lines_free(struct text_lines *lines);

#endif /* TEXT_LINES_H */
