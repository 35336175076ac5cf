/* SPDX-License-Identifier: GPL-2.0-only */
/* First stage: pixels of any format to shades. */
#ifndef ST7586S_LUMINANCE_H
#define ST7586S_LUMINANCE_H

#include <linux/bits.h>
#include <linux/types.h>

struct drm_rect;

/*
 * A shade is a byte with six bits of luminance, all that an 8x8 dither can
 * show. The console's pixels also say which solid tone keeps them readable.
 */
#define ST7586S_SHADE_MAX		63
#define ST7586S_SHADE_SOLID_BLACK	BIT(6)
#define ST7586S_SHADE_SOLID_WHITE	BIT(7)

/**
 * struct st7586s_source - a picture in a framebuffer
 * @pixels: the framebuffer's first byte
 * @pitch: bytes from one row to the next
 * @format: DRM_FORMAT_XRGB8888, _RGB565, _R8 or _R1
 * @console: it may hold pixels made by st7586s_console_pixel()
 */
struct st7586s_source {
	const u8 *pixels;
	unsigned int pitch;
	u32 format;
	bool console;
};

void st7586s_luminance(u8 *shades, unsigned int pitch, const struct st7586s_source *source,
		       const struct drm_rect *clip);
u32 st7586s_console_pixel(u32 color, u32 ground);

#endif
