// SPDX-License-Identifier: GPL-2.0-only
/* What setfont does, for a font that is in memory. */
#include <endian.h>
#include <string.h>
#include <sys/ioctl.h>

#include "font.h"
#include "vtfont.h"

#define PSF2_END_OF_GLYPH	0xff

struct psf2_header {
	uint32_t magic;
	uint32_t version;
	uint32_t header_size;
	uint32_t flags;
	uint32_t glyph_count;
	uint32_t glyph_size;
	uint32_t height;
	uint32_t width;
};

/* The table lists the characters of each glyph in UTF-8. Ours is known to be well formed. */
static void read_unicode_table(struct vtfont *font, const uint8_t *table, const uint8_t *end)
{
	unsigned int glyph = 0;

	while (table < end) {
		uint32_t ch = *table++;

		if (ch == PSF2_END_OF_GLYPH) {
			glyph++;
			continue;
		}

		if (ch >= 0xc0)
			ch &= ch >= 0xe0 ? 0x1f : 0x3f;
		while ((*table & 0xc0) == 0x80)
			ch = ch << 6 | (*table++ & 0x3f);
		if (ch <= UINT16_MAX)
			font->pairs[font->pair_count++] = (struct unipair){ ch, glyph };
	}
}

void vtfont_builtin(struct vtfont *font)
{
	struct psf2_header header;
	const uint8_t *glyph;

	memcpy(&header, font_psf, sizeof(header));
	font->width = FONT_CELL_WIDTH;
	font->height = FONT_CELL_HEIGHT;
	font->glyph_count = le32toh(header.glyph_count);

	glyph = font_psf + le32toh(header.header_size);
	for (size_t i = 0; i < font->glyph_count; i++, glyph += FONT_CELL_HEIGHT)
		memcpy(&font->glyphs[i * VTFONT_MAX_SIDE], glyph, FONT_CELL_HEIGHT);
	read_unicode_table(font, glyph, font_psf + font_psf_size);
}

int vtfont_get(int tty, struct vtfont *font)
{
	struct unimapdesc map = { VTFONT_MAX_PAIRS, font->pairs };
	struct console_font_op op = {
		.op = KD_FONT_OP_GET,
		.width = VTFONT_MAX_SIDE,
		.height = VTFONT_MAX_SIDE,
		.charcount = VTFONT_MAX_GLYPHS,
		.data = font->glyphs,
	};

	if (ioctl(tty, GIO_UNIMAP, &map))
		return -1;
	font->pair_count = map.entry_ct;

	/* A console with no framebuffer under it has no font, and keeps a count of 0. */
	if (!ioctl(tty, KDFONTOP, &op)) {
		font->width = op.width;
		font->height = op.height;
		font->glyph_count = op.charcount;
	}
	return 0;
}

int vtfont_set(int tty, struct vtfont *font)
{
	struct unimapdesc map = { font->pair_count, font->pairs };
	struct unimapinit no_advice = {};
	struct console_font_op op = {
		.op = font->glyph_count ? KD_FONT_OP_SET : KD_FONT_OP_SET_DEFAULT,
		.width = font->width,
		.height = font->height,
		.charcount = font->glyph_count,
		.data = font->glyph_count ? font->glyphs : NULL,
	};

	if (ioctl(tty, KDFONTOP, &op) || ioctl(tty, PIO_UNIMAPCLR, &no_advice))
		return -1;
	return ioctl(tty, PIO_UNIMAP, &map);
}
