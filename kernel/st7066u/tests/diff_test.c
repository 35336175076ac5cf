// SPDX-License-Identifier: GPL-2.0-only

#include <linux/string.h>

#include "rig.h"

/* The instructions for the second of two writes to a 16x2 module */
struct diff_case {
	const char *desc;
	const char *before;
	const char *write;
	const char *listing;
};

static const struct diff_case diff_cases[] = {
	{ "nothing_changes", "ab\ncd", "\fab\ncd", "" },
	{ "one_cell", "12:00", "\f12:01", "84 =31" },
	{ "a_run_needs_one_address", "abcd", "\raxyd", "81 =78 =79" },
	{ "the_counter_is_already_there", "ab", "c", "=63" },
	{ "each_row_needs_an_address", "", "a\nb", "80 =61 c0 =62" },
	{ "clearing_writes_blanks", "ab", "\f", "80 =20 =20" },
	{ "a_hidden_cursor_stays_put", "a", "\e[2;2H", "" },
	{ "a_cursor_is_placed_and_then_shown", "a", "\e[2;2H\e[LC", "c1 0e" },
	{ "a_cursor_returns", "\e[LBa", "\rb\r", "80 =62 80" },
	{ "off_comes_before_the_text", "", "a\e[Ld", "08 80 =61" },
	{ "on_comes_after_it", "\e[Ld", "\e[LDa", "80 =61 0c" },
	{ "shifts_left", "", "\e[LL\e[LL", "18 18" },
	{ "shifts_back_the_short_way", "\e[LR\e[LR", "\f", "18 18" },
	{ "shifts_right", "\e[LL", "\e[LR\e[LR", "1c 1c" },
	{ "only_changed_rows_of_a_glyph", "\e[LG1;", "\e[LG100001f;", "4a =1f" },
	{ "text_after_the_last_glyph", "\e[LG7;", "\e[LG7000000000000001f;a", "7f =1f 80 =61" },
	{ "cells_leave_a_slot_before_it_is_loaded", "\e[LG1;\x01\x01",
	  "\ra\e[LG11f;", "80 =61 48 =1f" },
	{ "or_wait_blank_for_another", "\e[LG1;\e[LG2;\x01\x02", "\r\x02\x01\e[LG11f;\e[LG20e;",
	  "80 =20 =20 48 =1f 50 =0e 80 =02 =01" },
	{ "but_not_for_one_that_is_unseen", "\e[LG1;\e[LG2;\x01", "\r\x02\e[LG11f;\e[LG20e;",
	  "50 =0e 80 =02 48 =1f" },
};

NAMED_CASES(diff);

static const struct st7066u_geometry glass = GLASS(16, 2);

static void sends(struct kunit *test)
{
	const struct diff_case *c = test->param_value;
	struct st7066u_rig *rig = st7066u_rig_new(test, &glass);

	st7066u_rig_update(rig, c->before);
	st7066u_rig_update(rig, c->write);

	KUNIT_EXPECT_STREQ(test, st7066u_rig_listing(test, &rig->program), c->listing);
}

static void starts_by_clearing(struct kunit *test)
{
	struct st7066u_rig *rig = st7066u_rig_new(test, &glass);

	st7066u_rig_update(rig, "a");

	KUNIT_EXPECT_STREQ(test, st7066u_rig_listing(test, &rig->program),
			   "!38 !38 !38 !28 28 08 01 06 80 =61 0c");
}

static void expect_listing_from(struct kunit *test, struct st7066u_rig *rig, const char *start)
{
	const char *listing = st7066u_rig_listing(test, &rig->program);

	KUNIT_EXPECT_TRUE_MSG(test, strstarts(listing, start), "it is %s", listing);
}

static void resync_repaints_everything(struct kunit *test)
{
	struct st7066u_rig *rig = st7066u_rig_new(test, &glass);

	st7066u_rig_update(rig, "\e[LG01f;\e[LLa");
	st7066u_forget(&rig->shadow, false);
	st7066u_rig_update(rig, "");

	expect_listing_from(test, rig,
			    "!38 !38 !38 !28 28 06 02 18 40 =1f =00 =00 =00 =00 =00 =00 =00 80 =61");
	KUNIT_EXPECT_EQ(test, rig->program.count, 8 + 9 + 2 * 41 + 1);
}

static void a_new_font_resynchronises(struct kunit *test)
{
	struct st7066u_rig *rig = st7066u_rig_new(test, &glass);

	st7066u_rig_update(rig, "a");
	st7066u_rig_update(rig, "\e[Ln\e[LF");

	expect_listing_from(test, rig, "!34 !34 !34 !24 24 06 02 80 =61 =20");
	KUNIT_EXPECT_EQ(test, rig->program.count, 7 + 81 + 1);
}

static struct kunit_case diff_tests[] = {
	KUNIT_CASE_PARAM(sends, diff_gen_params),
	KUNIT_CASE(starts_by_clearing),
	KUNIT_CASE(resync_repaints_everything),
	KUNIT_CASE(a_new_font_resynchronises),
	{}
};

static struct kunit_suite diff_suite = {
	.name = "st7066u_diff",
	.test_cases = diff_tests,
};

kunit_test_suite(diff_suite);
