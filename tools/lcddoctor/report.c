// SPDX-License-Identifier: GPL-2.0-only
#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>

#include "check.h"

#define INDENT "        "

static unsigned int failures, unknowns;

/* Names come from config.txt, the kernel's log and other programs. */
static __printf(2, 0) void print_line(const char *prefix, const char *format, va_list args)
{
	char text[1024];

	vsnprintf(text, sizeof(text), format, args);
	fputs(prefix, stdout);
	for (const char *c = text; *c; c++)
		putchar(iscntrl((unsigned char)*c) ? '?' : *c);
	putchar('\n');
}

#define print_arguments(prefix, format)			\
	do {						\
		va_list args;				\
							\
		va_start(args, format);			\
		print_line(prefix, format, args);	\
		va_end(args);				\
	} while (0)

void heading(const char *format, ...)
{
	static bool printed;

	print_arguments(printed ? "\n" : "", format);
	printed = true;
}

void pass(const char *format, ...)
{
	print_arguments("  ok    ", format);
}

void note(const char *format, ...)
{
	print_arguments("  note  ", format);
}

void unchecked(const char *format, ...)
{
	unknowns++;
	print_arguments("  skip  ", format);
}

void fail(const char *format, ...)
{
	failures++;
	print_arguments("  FAIL  ", format);
}

void detail(const char *format, ...)
{
	print_arguments(INDENT, format);
}

void command(const char *format, ...)
{
	print_arguments(INDENT "$ ", format);
}

void parameter(const struct display *display, const char *format, ...)
{
	detail("In config.txt, put this below the line dtoverlay=%s and reboot:",
	       kinds[display->kind].overlay);
	print_arguments(INDENT "dtparam=", format);
}

unsigned int failure_count(void)
{
	return failures;
}

unsigned int unchecked_count(void)
{
	return unknowns;
}
