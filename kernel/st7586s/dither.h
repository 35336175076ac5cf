/* SPDX-License-Identifier: GPL-2.0-only */
/* Second stage: shades to the tones that the glass has. */
#ifndef ST7586S_DITHER_H
#define ST7586S_DITHER_H

#include <linux/types.h>

struct st7586s_settings;

/* A tone is a byte from black, 0, to white. With two levels there are no others. */
#define ST7586S_TONE_WHITE	3

/* The width of the dither pattern. A pitch must be a multiple of it. */
#define ST7586S_DITHER_SIZE	8

void st7586s_dither(u8 *tones, const u8 *shades, unsigned int pitch, unsigned int height,
		    const struct st7586s_settings *settings);

#endif
