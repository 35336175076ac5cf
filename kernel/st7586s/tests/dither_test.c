// SPDX-License-Identifier: GPL-2.0-only

#include <kunit/test.h>

#include "../config.h"
#include "../dither.h"
#include "../luminance.h"

#define SIZE	ST7586S_DITHER_SIZE
#define DOTS	(SIZE * SIZE)

static void dither_flat(u8 tones[DOTS], u8 shade, u32 dither, u32 levels)
{
	struct st7586s_settings settings = { .dither = dither, .gray_levels = levels };
	u8 shades[DOTS];

	memset(shades, shade, DOTS);
	st7586s_dither(tones, shades, SIZE, SIZE, &settings);
}

struct flat_case {
	const char *name;
	u32 dither;
	u32 levels;
	u8 shade;
	u8 tone;
};

static const struct flat_case flat_cases[] = {
	{ "black", ST7586S_DITHER_ORDERED, 2, 0, 0 },
	{ "white", ST7586S_DITHER_ORDERED, 2, 63, 3 },
	{ "black_of_four", ST7586S_DITHER_ORDERED, 4, 0, 0 },
	{ "dark_of_four", ST7586S_DITHER_ORDERED, 4, 0x55 >> 2, 1 },
	{ "light_of_four", ST7586S_DITHER_ORDERED, 4, 0xaa >> 2, 2 },
	{ "white_of_four", ST7586S_DITHER_ORDERED, 4, 63, 3 },
	{ "below_half", ST7586S_DITHER_NONE, 2, 31, 0 },
	{ "half", ST7586S_DITHER_NONE, 2, 32, 3 },
	{ "below_a_quarter", ST7586S_DITHER_NONE, 4, 15, 0 },
	{ "a_quarter", ST7586S_DITHER_NONE, 4, 16, 1 },
	{ "below_three_quarters", ST7586S_DITHER_NONE, 4, 47, 2 },
	{ "three_quarters", ST7586S_DITHER_NONE, 4, 48, 3 },
	{ "dark_text", ST7586S_DITHER_AUTO, 2, 4 | ST7586S_SHADE_SOLID_WHITE, 3 },
	{ "light_text", ST7586S_DITHER_AUTO, 4, 63 | ST7586S_SHADE_SOLID_BLACK, 0 },
	{ "mark_unheeded_by_none", ST7586S_DITHER_NONE, 2, 4 | ST7586S_SHADE_SOLID_WHITE, 0 },
	{ "mark_unheeded_by_ordered", ST7586S_DITHER_ORDERED, 4,
	  21 | ST7586S_SHADE_SOLID_BLACK, 1 },
};

KUNIT_ARRAY_PARAM_DESC(flat, flat_cases, name);

static void stays_flat(struct kunit *test)
{
	const struct flat_case *c = test->param_value;
	u8 got[DOTS], want[DOTS];

	memset(want, c->tone, DOTS);
	dither_flat(got, c->shade, c->dither, c->levels);
	KUNIT_EXPECT_MEMEQ(test, got, want, DOTS);
}

static void expect_ramp(struct kunit *test, u32 levels)
{
	u8 tones[DOTS], darker[DOTS] = {};
	int last = -1;

	for (int shade = 0; shade <= ST7586S_SHADE_MAX; shade++) {
		int sum = 0;

		dither_flat(tones, shade, ST7586S_DITHER_AUTO, levels);
		for (int i = 0; i < DOTS; i++) {
			KUNIT_ASSERT_GE(test, tones[i], darker[i]);
			KUNIT_ASSERT_TRUE(test, levels == 4 || tones[i] % ST7586S_TONE_WHITE == 0);
			sum += tones[i];
		}
		KUNIT_EXPECT_GT(test, sum, last);
		KUNIT_EXPECT_LE(test, abs(sum - shade * ST7586S_TONE_WHITE), ST7586S_TONE_WHITE);
		last = sum;
		memcpy(darker, tones, DOTS);
	}
}

static void every_shade_is_lighter_than_the_last(struct kunit *test)
{
	expect_ramp(test, 2);
	expect_ramp(test, 4);
}

static void a_dot_does_not_depend_on_its_neighbours(struct kunit *test)
{
	struct st7586s_settings settings = { .dither = ST7586S_DITHER_AUTO, .gray_levels = 4 };
	u8 shades[DOTS], tones[DOTS], flat[DOTS];

	for (int i = 0; i < DOTS; i++)
		shades[i] = i % 2 ? i : ST7586S_SHADE_MAX | ST7586S_SHADE_SOLID_BLACK << i / 2 % 2;
	st7586s_dither(tones, shades, SIZE, SIZE, &settings);

	for (int i = 0; i < DOTS; i++) {
		dither_flat(flat, shades[i], settings.dither, settings.gray_levels);
		KUNIT_EXPECT_EQ(test, tones[i], flat[i]);
	}
}

static struct kunit_case dither_cases[] = {
	KUNIT_CASE_PARAM(stays_flat, flat_gen_params),
	KUNIT_CASE(every_shade_is_lighter_than_the_last),
	KUNIT_CASE(a_dot_does_not_depend_on_its_neighbours),
	{}
};

static struct kunit_suite dither_suite = {
	.name = "st7586s_dither",
	.test_cases = dither_cases,
};

kunit_test_suite(dither_suite);
