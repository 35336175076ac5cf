// SPDX-License-Identifier: GPL-2.0-only

#include <kunit/test.h>

#include "../diff.h"

#define MAX_GAP	2

/* The old row is all dots. Each run is drawn in a letter of its own. */
struct diff_case {
	const char *name;
	const char *row;
	const char *runs;
};

static const struct diff_case diff_cases[] = {
	{ "same", "...................",
		  "..................." },
	{ "both_ends", "x.................x",
		       "a.................b" },
	{ "around_a_word", ".......xx.......x..",
			   ".......aa.......b.." },
	{ "longest_gap", ".x..x..x...",
			 ".aaaaaaa..." },
	{ "gap_too_long", ".x...x.x..",
			  ".a...bbb.." },
	{ "all", "xxxxxxxxxxx",
		 "aaaaaaaaaaa" },
	{ "one_column", "x", "a" },
};

KUNIT_ARRAY_PARAM_DESC(diff, diff_cases, name);

static void finds_the_runs(struct kunit *test)
{
	const struct diff_case *c = test->param_value;
	unsigned int columns = strlen(c->row);
	struct st7586s_run run = {};
	char old[24] = {}, runs[24] = {};
	char letter = 'a';

	memset(old, '.', columns);
	memset(runs, '.', columns);
	while (letter < 'z' && st7586s_diff_next(&run, old, c->row, columns, MAX_GAP))
		memset(runs + run.start, letter++, run.end - run.start);

	KUNIT_EXPECT_STREQ(test, runs, c->runs);
}

static struct kunit_case diff_test_cases[] = {
	KUNIT_CASE_PARAM(finds_the_runs, diff_gen_params),
	{}
};

static struct kunit_suite diff_suite = {
	.name = "st7586s_diff",
	.test_cases = diff_test_cases,
};

kunit_test_suite(diff_suite);
