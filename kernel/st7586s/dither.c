// SPDX-License-Identifier: GPL-2.0-only
/*
 * Second stage: shades to the tones that the glass has.
 *
 * A dot's tone depends on its own shade and place alone. So a still area
 * cannot shimmer, whatever moves beside it, and it costs no bus time.
 */

#include <kunit/visibility.h>
#include <linux/export.h>
#include <linux/minmax.h>
#include <linux/unaligned.h>

#include "config.h"
#include "dither.h"
#include "luminance.h"

/* Eight dots are worked at once, a byte each. No sum reaches the next byte. */
#define EACH(byte)	(0x0101010101010101ULL * (byte))

/* Bayer's matrix */
static const u8 st7586s_pattern[ST7586S_DITHER_SIZE][ST7586S_DITHER_SIZE] = {
	{  0, 32,  8, 40,  2, 34, 10, 42 },
	{ 48, 16, 56, 24, 50, 18, 58, 26 },
	{ 12, 44,  4, 36, 14, 46,  6, 38 },
	{ 60, 28, 52, 20, 62, 30, 54, 22 },
	{  3, 35, 11, 43,  1, 33,  9, 41 },
	{ 51, 19, 59, 27, 49, 17, 57, 25 },
	{ 15, 47,  7, 39, 13, 45,  5, 37 },
	{ 63, 31, 55, 23, 61, 29, 53, 21 },
};

/* A dot's level is (shade * gain + offset) / 64, and its tone is level * step. */
struct st7586s_quantizer {
	u64 offsets[ST7586S_DITHER_SIZE];
	u64 solids;
	unsigned int gain;
	unsigned int step;
};

static void st7586s_quantizer_init(struct st7586s_quantizer *q,
				   const struct st7586s_settings *settings)
{
	unsigned int top = settings->gray_levels - 1;

	*q = (struct st7586s_quantizer){
		.solids = settings->dither == ST7586S_DITHER_AUTO ? EACH(1) : 0,
		.gain = settings->gray_levels,
		.step = ST7586S_TONE_WHITE / top,
	};
	if (settings->dither == ST7586S_DITHER_NONE)
		return;

	/* The least offset makes up for 63 not being 64: the glass's own grays stay flat. */
	q->gain = top;
	for (unsigned int y = 0; y < ST7586S_DITHER_SIZE; y++)
		for (unsigned int x = 0; x < ST7586S_DITHER_SIZE; x++)
			q->offsets[y] |= max_t(u64, st7586s_pattern[y][x], top) << 8 * x;
}

static u64 st7586s_quantize(const struct st7586s_quantizer *q, u64 shades, u64 offsets)
{
	u64 white = shades / ST7586S_SHADE_SOLID_WHITE & q->solids;
	u64 black = shades / ST7586S_SHADE_SOLID_BLACK & q->solids;
	u64 levels = ((shades & EACH(ST7586S_SHADE_MAX)) * q->gain + offsets) >> 6 & EACH(3);

	return (levels * q->step | white * ST7586S_TONE_WHITE) & ~(black * ST7586S_TONE_WHITE);
}

/**
 * st7586s_dither() - turn a picture's shades into tones
 * @tones: the result
 * @shades: the picture
 * @pitch: bytes from one row of either to the next
 * @height: rows
 * @settings: gives the kind of dither and the number of gray levels
 */
void st7586s_dither(u8 *tones, const u8 *shades, unsigned int pitch, unsigned int height,
		    const struct st7586s_settings *settings)
{
	struct st7586s_quantizer q;

	st7586s_quantizer_init(&q, settings);

	for (unsigned int y = 0; y < height; y++, tones += pitch, shades += pitch) {
		u64 offsets = q.offsets[y % ST7586S_DITHER_SIZE];

		for (unsigned int x = 0; x < pitch; x += ST7586S_DITHER_SIZE) {
			u64 eight = get_unaligned_le64(shades + x);

			put_unaligned_le64(st7586s_quantize(&q, eight, offsets), tones + x);
		}
	}
}
EXPORT_SYMBOL_IF_KUNIT(st7586s_dither);
