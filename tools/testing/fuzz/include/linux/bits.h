/* SPDX-License-Identifier: GPL-2.0-only */
/* With tools/lib/include, this directory stands in for the kernel's headers. */
#ifndef BIT
#define BIT(n) (1UL << (n))
#endif
