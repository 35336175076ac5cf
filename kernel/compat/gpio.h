/* SPDX-License-Identifier: GPL-2.0-only */
/* Lets a driver check the result of gpiod_set_value_cansleep() on any kernel. */
#ifndef MONOLCD_COMPAT_GPIO_H
#define MONOLCD_COMPAT_GPIO_H

#include <linux/gpio/consumer.h>

#ifdef COMPAT_GPIOD_SET_IS_VOID
static inline int compat_gpiod_set_value_cansleep(struct gpio_desc *desc, int value)
{
	gpiod_set_value_cansleep(desc, value);
	return 0;
}

#define gpiod_set_value_cansleep compat_gpiod_set_value_cansleep
#endif

#endif
