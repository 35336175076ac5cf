/* SPDX-License-Identifier: GPL-2.0-only */
/* GPIO lines, the same on libgpiod 1.6 and 2.x. A chip is its device node. */
#ifndef GPIO_H
#define GPIO_H

#include <stdbool.h>

#define GPIO_NAME_SIZE 32

struct gpio_output;

/* On failure each returns false or NULL, and sets errno. */
bool gpio_chip_label(const char *chip, char label[GPIO_NAME_SIZE]);
/* @holder is empty if the line is free. EINVAL: the chip has no such line. */
bool gpio_line_holder(const char *chip, unsigned int line, char holder[GPIO_NAME_SIZE]);
struct gpio_output *gpio_claim(const char *chip, unsigned int line, bool level);
bool gpio_set(struct gpio_output *output, bool level);

void gpio_release(struct gpio_output *output);

#endif /* GPIO_H */
