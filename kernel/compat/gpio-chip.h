/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The setters of a GPIO controller, which began as void, gained twins that
 * return an error, and then took the twins' place.
 *
 * DEFINE_GPIO_CHIP_SETTERS(name, one, many) takes two setters that return int,
 * and defines "static void name(struct gpio_chip *gc)", which installs them.
 */
#ifndef MONOLCD_COMPAT_GPIO_CHIP_H
#define MONOLCD_COMPAT_GPIO_CHIP_H

#include <linux/gpio/driver.h>

#if defined(COMPAT_GPIO_CHIP_HAS_SET_RV)
#define DEFINE_GPIO_CHIP_SETTERS(name, one, many)				\
static void name(struct gpio_chip *gc)						\
{										\
	gc->set_rv = one;							\
	gc->set_multiple_rv = many;						\
}
#elif defined(COMPAT_GPIO_CHIP_SET_IS_VOID)
#define DEFINE_GPIO_CHIP_SETTERS(name, one, many)				\
static void name##_one(struct gpio_chip *gc, unsigned int offset, int value)	\
{										\
	one(gc, offset, value);							\
}										\
static void name##_many(struct gpio_chip *gc, unsigned long *mask,		\
			unsigned long *bits)					\
{										\
	many(gc, mask, bits);							\
}										\
static void name(struct gpio_chip *gc)						\
{										\
	gc->set = name##_one;							\
	gc->set_multiple = name##_many;						\
}
#else
#define DEFINE_GPIO_CHIP_SETTERS(name, one, many)				\
static void name(struct gpio_chip *gc)						\
{										\
	gc->set = one;								\
	gc->set_multiple = many;						\
}
#endif

#endif
