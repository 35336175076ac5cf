// SPDX-License-Identifier: GPL-2.0-only

#include <kunit/test.h>

#include "../config.h"
#include "../pack.h"

#define PITCH	4

/* Read as 3 wide and 2 high, or as 2 wide and 3 high. */
static const u8 picture[3][PITCH] = {
	{ 0, 1, 3, 0 },
	{ 3, 3, 2, 1 },
	{ 2, 0, 0, 0 },
};

/* Tones 0 to 3 are 111, 100, 010 and 000. */
#define BYTE(first, second, third)	(0##first << 5 | 0##second << 2 | 0##third >> 1)

struct pack_case {
	const char *name;
	unsigned int width;
	struct st7586s_orientation orientation;
	u8 ram[4];
};

static const struct pack_case pack_cases[] = {
	{ "upright", 3, {}, { 0xf0, 0x01 } },
	{ "rotated_90", 3, { 90 }, { BYTE(4, 0, 7), BYTE(7, 0, 2) } },
	{ "rotated_180", 3, { 180 }, { BYTE(2, 0, 0), BYTE(0, 4, 7) } },
	{ "rotated_270", 3, { 270 }, { BYTE(2, 0, 7), BYTE(7, 0, 4) } },
	{ "mirror_x", 3, { .mirror_x = true }, { BYTE(0, 4, 7), BYTE(2, 0, 0) } },
	{ "mirror_y", 3, { .mirror_y = true }, { BYTE(0, 0, 2), BYTE(7, 4, 0) } },
	{ "mirror_x_of_the_glass", 3, { 90, .mirror_x = true }, { BYTE(7, 0, 4), BYTE(2, 0, 7) } },
	{ "one_dot_over", 4, {}, { BYTE(7, 4, 0), BYTE(7, 0, 0), BYTE(0, 0, 2), BYTE(4, 0, 0) } },
	{ "two_dots", 2, {}, { BYTE(7, 4, 0), BYTE(0, 0, 0) } },
	{ "mirrored_within_the_width", 4, { .mirror_x = true },
	  { BYTE(7, 0, 4), BYTE(7, 0, 0), BYTE(4, 2, 0), BYTE(0, 0, 0) } },
	{ "reversed_dots", 4, { .reverse_dots = true },
	  { BYTE(0, 4, 7), BYTE(0, 0, 7), BYTE(2, 0, 0), BYTE(0, 0, 4) } },
};

KUNIT_ARRAY_PARAM_DESC(pack, pack_cases, name);

static void packs_two_rows(struct kunit *test)
{
	const struct pack_case *c = test->param_value;
	struct st7586s_packer packer;
	u8 ram[sizeof(c->ram)] = {};

	st7586s_packer_init(&packer, c->width, 2, PITCH, &c->orientation);
	st7586s_pack(ram, (const u8 *)picture, &packer);
	KUNIT_EXPECT_MEMEQ(test, ram, c->ram, sizeof(ram));
}

static struct kunit_case pack_test_cases[] = {
	KUNIT_CASE_PARAM(packs_two_rows, pack_gen_params),
	{}
};

static struct kunit_suite pack_suite = {
	.name = "st7586s_pack",
	.test_cases = pack_test_cases,
};

kunit_test_suite(pack_suite);
