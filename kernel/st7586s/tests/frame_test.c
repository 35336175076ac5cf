// SPDX-License-Identifier: GPL-2.0-only
/* The stages together, on seeded random drawings. */

#include <kunit/device.h>
#include <kunit/test.h>
#include <linux/prandom.h>

#include <drm/drm_fourcc.h>

#include "../../compat/kunit.h"
#include "../config.h"
#include "../frame.h"
#include "../luminance.h"
#include "../windows.h"

#define STEPS	40

struct frame_case {
	const char *name;
	struct st7586s_config config;
};

static const struct frame_case frame_cases[] = {
	{ "upright", { { 240, 64 }, { 0 }, { .gray_levels = 2 } } },
	{ "rotated_90", { { 178, 37 }, { 90 }, { .gray_levels = 4 } } },
	{ "rotated_180", { { 101, 16 }, { 180, .mirror_y = true }, { .gray_levels = 4 } } },
	{ "rotated_270", { { 17, 160 }, { 270, .reverse_dots = true }, { .gray_levels = 2 } } },
};

KUNIT_ARRAY_PARAM_DESC(frame, frame_cases, name);

static void draw_at_random(struct st7586s_frame *frame, u8 *pixels, struct rnd_state *rnd)
{
	struct st7586s_source source = { pixels, frame->width, DRM_FORMAT_R8 };
	u32 x = prandom_u32_state(rnd) % frame->width, y = prandom_u32_state(rnd) % frame->height;
	u32 most = 1 << prandom_u32_state(rnd) % 8;
	u32 width = 1 + prandom_u32_state(rnd) % min(most, frame->width - x);
	u32 height = 1 + prandom_u32_state(rnd) % min(most, frame->height - y);

	for (u32 row = y; row < y + height; row++)
		prandom_bytes_state(rnd, pixels + row * frame->width + x, width);
	st7586s_frame_draw(frame, &source, &DRM_RECT_INIT(x, y, width, height), x, y);
}

/* Returns the number of bytes. */
static int send_changes(u8 *chip, const struct st7586s_frame *frame)
{
	struct st7586s_windows windows;
	int bytes = 0;

	st7586s_frame_changes(frame, &windows);
	for (const struct drm_rect *r = windows.rects; r < windows.rects + windows.count; r++)
		for (int y = r->y1; y < r->y2; y++, bytes += drm_rect_width(r))
			memcpy(chip + y * frame->columns + r->x1,
			       frame->ram + y * frame->columns + r->x1, drm_rect_width(r));

	return bytes;
}

static void changes_add_up_to_a_full_redraw(struct kunit *test)
{
	const struct st7586s_config *config = &((struct frame_case *)test->param_value)->config;
	struct device *dev = kunit_device_register(test, "st7586s-frame");
	struct st7586s_source source = { .format = DRM_FORMAT_R8 };
	struct st7586s_frame frame, whole;
	struct rnd_state rnd;
	u8 *pixels, *chip;
	int size;

	KUNIT_ASSERT_NOT_ERR_OR_NULL(test, dev);
	KUNIT_ASSERT_EQ(test, st7586s_frame_init(&frame, dev, config), 0);
	KUNIT_ASSERT_EQ(test, st7586s_frame_init(&whole, dev, config), 0);
	size = frame.columns * frame.rows;
	pixels = kunit_kzalloc(test, frame.width * frame.height, GFP_KERNEL);
	chip = kunit_kzalloc(test, size, GFP_KERNEL);
	KUNIT_ASSERT_TRUE(test, pixels && chip);
	source.pixels = pixels;
	source.pitch = frame.width;
	prandom_seed_state(&rnd, 7586);

	for (int step = 0; step < STEPS; step++) {
		for (int i = 0; i <= step; i++)
			draw_at_random(&frame, pixels, &rnd);
		st7586s_frame_render(&frame, &config->settings);
		KUNIT_EXPECT_LE(test, send_changes(chip, &frame), size);

		st7586s_frame_draw(&whole, &source, &DRM_RECT_INIT(0, 0, frame.width, frame.height),
				   0, 0);
		st7586s_frame_render(&whole, &config->settings);
		KUNIT_ASSERT_EQ_MSG(test, memcmp(chip, whole.ram, size), 0, "step %d", step);
	}

	st7586s_frame_render(&frame, &config->settings);
	KUNIT_EXPECT_EQ(test, send_changes(chip, &frame), 0);
}

static struct kunit_case frame_test_cases[] = {
	KUNIT_CASE_PARAM(changes_add_up_to_a_full_redraw, frame_gen_params),
	{}
};

static struct kunit_suite frame_suite = {
	.name = "st7586s_frame",
	.test_cases = frame_test_cases,
};

kunit_test_suite(frame_suite);

MODULE_IMPORT_KUNIT_NS();
MODULE_DESCRIPTION("KUnit tests for the ST7586S driver");
MODULE_LICENSE("GPL");
