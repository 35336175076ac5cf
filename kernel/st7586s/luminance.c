// SPDX-License-Identifier: GPL-2.0-only
/* First stage: pixels of any format to shades. */

#include <kunit/visibility.h>
#include <linux/bitfield.h>
#include <linux/export.h>
#include <linux/unaligned.h>
#include <linux/wordpart.h>

#include <drm/drm_fourcc.h>
#include <drm/drm_rect.h>

#include "luminance.h"

/*
 * Gray text must be solid and a gray picture dithered, and no look at the
 * pixels tells the two apart. So the console marks what it draws, in the unused
 * byte of XRGB8888. The mark repeats the pixel's gray, which is made one step
 * off pure: a program that leaves that byte alone, or keeps alpha in it, does
 * not make a marked pixel by chance.
 */
#define MARK		GENMASK(31, 29)
#define MARK_CONSOLE	5
#define MARK_WHITE	BIT(28)
#define MARK_GRAY	GENMASK(27, 24)

/* Black, blue, red, magenta and dark gray are dark grounds for text. */
#define DARKEST_LIGHT_GROUND	(0x58 >> 2)

#define BOTH(mask)	(0x100000001ULL * (mask))

/*
 * The shades of two pixels, each in the top six bits of its half. The weights
 * are ITU-R BT.601's in 256ths, and one multiplication serves red and blue.
 */
static u64 st7586s_shade_pair(u64 pair)
{
	return (pair & BOTH(0xff00ff)) * (29 << 16 | 77) + (pair & BOTH(0xff00)) * (150 << 8);
}

static u32 st7586s_shade(u32 xrgb)
{
	return lower_32_bits(st7586s_shade_pair(xrgb)) >> 26;
}

static u32 st7586s_marked_gray(u32 gray)
{
	return FIELD_PREP(MARK, MARK_CONSOLE) | FIELD_PREP(MARK_GRAY, gray) | (gray * 0x111111 ^ 1);
}

/**
 * st7586s_console_pixel() - choose what the console draws
 * @color: the XRGB8888 colour that it wants
 * @ground: the background colour of that character cell
 *
 * The ground alone decides between black and white, so that erased cells match
 * written ones. Any other colour on it takes the opposite tone.
 *
 * Return: an XRGB8888 gray as bright as @color, marked with its tone.
 */
u32 st7586s_console_pixel(u32 color, u32 ground)
{
	bool white = st7586s_shade(ground) >= DARKEST_LIGHT_GROUND;
	u32 shade = st7586s_shade(color);

	if (color != ground)
		white = !white;
	if (shade == (white ? ST7586S_SHADE_MAX : 0))
		return color;

	return st7586s_marked_gray(shade >> 2) | (white ? MARK_WHITE : 0);
}
EXPORT_SYMBOL_IF_KUNIT(st7586s_console_pixel);

static u32 st7586s_solid_tone(u32 xrgb)
{
	if ((xrgb & ~MARK_WHITE) != st7586s_marked_gray(FIELD_GET(MARK_GRAY, xrgb)))
		return 0;

	return xrgb & MARK_WHITE ? ST7586S_SHADE_SOLID_WHITE : ST7586S_SHADE_SOLID_BLACK;
}

/* Returns whether any pixel may be marked. An unused byte of 0 or 0xff never is. */
static bool st7586s_xrgb8888(u8 *shades, const u8 *pixels, int count)
{
	u64 uneven = 0;

	for (; count >= 2; count -= 2, pixels += 8) {
		u64 pair = get_unaligned_le64(pixels), both = st7586s_shade_pair(pair);

		*shades++ = lower_32_bits(both) >> 26;
		*shades++ = upper_32_bits(both) >> 26;
		uneven |= pair ^ pair << 1;
	}
	if (count)
		*shades = st7586s_shade(get_unaligned_le32(pixels));

	return count || uneven & BOTH(BIT(31));
}

static void st7586s_row_xrgb8888(u8 *shades, const u8 *row, int x1, int x2)
{
	st7586s_xrgb8888(shades, row + 4 * x1, x2 - x1);
}

static void st7586s_row_console(u8 *shades, const u8 *row, int x1, int x2)
{
	if (!st7586s_xrgb8888(shades, row + 4 * x1, x2 - x1))
		return;

	/* The shade anew, so that it is of the same reading as the mark. */
	for (int x = x1; x < x2; x++, shades++) {
		u32 xrgb = get_unaligned_le32(row + 4 * x);

		if (FIELD_GET(MARK, xrgb) == MARK_CONSOLE)
			*shades = st7586s_shade(xrgb) | st7586s_solid_tone(xrgb);
	}
}

static void st7586s_row_rgb565(u8 *shades, const u8 *row, int x1, int x2)
{
	for (int x = x1; x < x2; x++) {
		u32 rgb = get_unaligned_le16(row + 2 * x);
		u32 xrgb = (rgb & 0xf800) << 8 | (rgb & 0x07e0) << 5 | (rgb & 0x001f) << 3;

		/* Each channel's top bits fill its bottom ones, so that white stays white. */
		*shades++ = st7586s_shade(xrgb | (xrgb >> 5 & 0x070007) | (xrgb >> 6 & 0x000300));
	}
}

static void st7586s_row_r8(u8 *shades, const u8 *row, int x1, int x2)
{
	for (int x = x1; x < x2; x++)
		*shades++ = row[x] >> 2;
}

static void st7586s_row_r1(u8 *shades, const u8 *row, int x1, int x2)
{
	for (int x = x1; x < x2; x++)
		*shades++ = row[x / 8] & (0x80 >> x % 8) ? ST7586S_SHADE_MAX : 0;
}

/**
 * st7586s_luminance() - turn part of a framebuffer into shades
 * @shades: where the top left pixel of @clip goes
 * @pitch: bytes from one row of @shades to the next
 * @source: the framebuffer
 * @clip: the part of it
 */
void st7586s_luminance(u8 *shades, unsigned int pitch, const struct st7586s_source *source,
		       const struct drm_rect *clip)
{
	void (*convert)(u8 *shades, const u8 *row, int x1, int x2);

	switch (source->format) {
	case DRM_FORMAT_RGB565:
		convert = st7586s_row_rgb565;
		break;
	case DRM_FORMAT_R8:
		convert = st7586s_row_r8;
		break;
	case DRM_FORMAT_R1:
		convert = st7586s_row_r1;
		break;
	default:
		convert = source->console ? st7586s_row_console : st7586s_row_xrgb8888;
	}

	for (int y = clip->y1; y < clip->y2; y++, shades += pitch)
		convert(shades, source->pixels + (size_t)y * source->pitch, clip->x1, clip->x2);
}
EXPORT_SYMBOL_IF_KUNIT(st7586s_luminance);
