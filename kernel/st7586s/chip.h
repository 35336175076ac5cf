/* SPDX-License-Identifier: GPL-2.0-only */
/* The ST7586S's command sequences, reset line and supply. */
#ifndef ST7586S_CHIP_H
#define ST7586S_CHIP_H

#include "bus.h"

struct regulator;
struct st7586s_config;
struct st7586s_frame;
struct st7586s_windows;

/**
 * struct st7586s_chip - one controller
 * @bus: the way to it
 * @config: its glass, and the settings in force
 * @reset: RSTB, or NULL if the board pulses it at power-on
 * @supply: VDD, or NULL if it is always on
 * @powered: @supply has been enabled
 * @listening: out of reset, and perhaps driving the glass
 */
struct st7586s_chip {
	struct st7586s_bus bus;
	const struct st7586s_config *config;
	struct gpio_desc *reset;
	struct regulator *supply;
	bool powered;
	bool listening;
};

int st7586s_chip_init(struct st7586s_chip *chip, struct spi_device *spi,
		      const struct st7586s_config *config);
int st7586s_chip_start(struct st7586s_chip *chip, const struct st7586s_frame *frame);
int st7586s_chip_refresh(struct st7586s_chip *chip, const struct st7586s_frame *frame);
int st7586s_chip_write(struct st7586s_chip *chip, const struct st7586s_frame *frame,
		       const struct st7586s_windows *windows);
int st7586s_chip_adjust(struct st7586s_chip *chip);
int st7586s_chip_stop(struct st7586s_chip *chip);

#endif
