/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDFB_VTFONT_H
#define LCDFB_VTFONT_H

#include <linux/kd.h>
#include <stdint.h>

/* KD_FONT_OP_GET and KD_FONT_OP_SET give every glyph 32 rows of up to 32 dots. */
#define VTFONT_MAX_SIDE		32
#define VTFONT_MAX_GLYPHS	512
#define VTFONT_MAX_PAIRS	UINT16_MAX

/* A virtual terminal's font and its Unicode map. It holds no pointer, so it can be saved. */
struct vtfont {
	unsigned int width;
	unsigned int height;
	unsigned int glyph_count;
	uint16_t pair_count;
	uint8_t glyphs[VTFONT_MAX_GLYPHS * VTFONT_MAX_SIDE * VTFONT_MAX_SIDE / 8];
	struct unipair pairs[VTFONT_MAX_PAIRS];
};

/* @font starts zeroed. */
void vtfont_builtin(struct vtfont *font);

/* These return 0, or -1 with errno set. */
int vtfont_get(int tty, struct vtfont *font);
int vtfont_set(int tty, struct vtfont *font);

#endif
