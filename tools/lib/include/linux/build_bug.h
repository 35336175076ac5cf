/* SPDX-License-Identifier: GPL-2.0-only */
#include <assert.h>	/* for static_assert() */
