// SPDX-License-Identifier: GPL-2.0-only
#include <unistd.h>

#include "charset.h"
#include "cli.h"
#include "commands.h"
#include "font.h"
#include "target.h"

#define DEFAULT_FILE_FONT_SIZE	16

static void append_operands(struct text *text, const struct options *options)
{
	for (int i = 0; i < options->operand_count; i++) {
		text_append_arg(text, options->operands[i]);
		text_append(text, '\n');
	}
}

/* Stops after more lines than could fit, so that an endless pipe takes bounded memory. */
static void append_input(struct text *text, int max_lines)
{
	struct text_reader *reader = text_open(STDIN_FILENO, "standard input");
	struct text line = {};

	for (int count = 0; count <= max_lines && text_read_line(reader, &line); count++) {
		for (size_t i = 0; i < line.len; i++)
			text_append(text, line.chars[i]);
		text_append(text, '\n');
	}
	text_free(&line);
	text_close(reader);
}

/* As text_to_cells(), for a font that has its own voiced kana. */
static void drop_zero_width(struct text *text)
{
	uint32_t cells[2];
	size_t kept = 0;

	for (size_t i = 0; i < text->len; i++)
		if (st7066u_char_cells(text->chars[i], cells))
			text->chars[kept++] = text->chars[i];
	text->len = kept;
}

/* Empty lines at the end would push centred text up, or be reported as lost. */
static void trim_end(struct text *text)
{
	const uint32_t *chars = text->chars;

	while (text->len && (chars[text->len - 1] == '\n' || chars[text->len - 1] == ' '))
		text->len--;
}

static void set_size(const struct layout *layout, const struct text *text,
		     const struct options *options)
{
	int size = options->size;

	if (!size)
		size = options->font ? DEFAULT_FILE_FONT_SIZE : FONT_CELL_HEIGHT;

	if (size == SIZE_AUTO)
		layout_fit_size(layout, text);
	else
		layout->face->ops->resize(layout->face, size);
}

void command_text(const struct options *options)
{
	struct face builtin = face_builtin(1);
	struct picture picture;
	struct text text = {};
	struct target target;
	struct layout layout;

	if (!options->font && options->size > 0 && options->size % FONT_CELL_HEIGHT)
		die_usage("without --font, --size must be a multiple of %d, not %d",
			  FONT_CELL_HEIGHT, options->size);

	target_open(&target, options);
	layout = (struct layout){
		.face = options->font ? face_open(options->font) : &builtin,
		.box = { 0, 0, target.width, target.height },
		.align = options->align,
		.valign = options->valign,
		.wrap = !(options->given & OPTION(NO_WRAP)),
	};

	if (options->operand_count)
		append_operands(&text, options);
	else
		append_input(&text, target.height);
	if (options->font)
		drop_zero_width(&text);
	else
		text_to_cells(&text);
	trim_end(&text);

	set_size(&layout, &text, options);
	picture = picture_new(target.width, target.height, WHITE);
	if (!layout_draw(&layout, &text, &picture))
		warning("the text does not all fit; its end is left out");

	text_free(&text);
	if (layout.face->ops->close)
		layout.face->ops->close(layout.face);
	target_show(&target, &picture, DITHER_NONE);
}
