// SPDX-License-Identifier: GPL-2.0-only

#include <kunit/test.h>

#include "../diff.h"
#include "../windows.h"

struct windows_case {
	const char *name;
	struct {
		int row;
		struct st7586s_run run;
	} changes[5];
	unsigned int count;
	struct drm_rect rects[2];
};

static const struct windows_case windows_cases[] = {
	{ "nothing" },
	{ "one_run", { { 7, { 2, 5 } } }, 1, { { 2, 7, 5, 8 } } },
	{ "a_slope", { { 0, { 0, 1 } }, { 1, { 1, 2 } }, { 2, { 2, 3 } } }, 1, { { 0, 0, 3, 3 } } },
	{ "across_a_clean_row", { { 0, { 4, 8 } }, { 2, { 4, 8 } } }, 1, { { 4, 0, 8, 3 } } },
	{ "opposite_corners", { { 0, { 0, 1 } }, { 63, { 79, 80 } } },
	  2, { { 0, 0, 1, 1 }, { 79, 63, 80, 64 } } },
	{ "side_by_side",
	  { { 0, { 0, 2 } }, { 0, { 70, 72 } }, { 1, { 0, 2 } }, { 1, { 70, 72 } } },
	  2, { { 0, 0, 2, 2 }, { 70, 0, 72, 2 } } },
	{ "grown_together",
	  { { 0, { 0, 30 } }, { 0, { 56, 80 } }, { 1, { 0, 80 } }, { 2, { 0, 80 } } },
	  1, { { 0, 0, 80, 3 } } },
};

KUNIT_ARRAY_PARAM_DESC(windows, windows_cases, name);

static void picks_the_cheapest(struct kunit *test)
{
	const struct windows_case *c = test->param_value;
	struct st7586s_windows windows = {};

	for (int i = 0; c->changes[i].run.end; i++)
		st7586s_windows_add(&windows, &c->changes[i].run, c->changes[i].row);
	st7586s_windows_finish(&windows);

	KUNIT_ASSERT_EQ(test, windows.count, c->count);
	KUNIT_EXPECT_MEMEQ(test, windows.rects, c->rects, c->count * sizeof(c->rects[0]));
}

static void a_full_list_grows_a_window(struct kunit *test)
{
	struct st7586s_run run = { 0, 20 };
	struct st7586s_windows windows = {};
	struct drm_rect *last = &windows.rects[ST7586S_MAX_WINDOWS - 1];

	for (int i = 0; i <= ST7586S_MAX_WINDOWS; i++)
		st7586s_windows_add(&windows, &run, 9 * i);

	KUNIT_ASSERT_EQ(test, windows.count, ST7586S_MAX_WINDOWS);
	KUNIT_EXPECT_EQ(test, last->y1, 9 * (ST7586S_MAX_WINDOWS - 1));
	KUNIT_EXPECT_EQ(test, last->y2, 9 * ST7586S_MAX_WINDOWS + 1);
}

static struct kunit_case windows_test_cases[] = {
	KUNIT_CASE_PARAM(picks_the_cheapest, windows_gen_params),
	KUNIT_CASE(a_full_list_grows_a_window),
	{}
};

static struct kunit_suite windows_suite = {
	.name = "st7586s_windows",
	.test_cases = windows_test_cases,
};

kunit_test_suite(windows_suite);
