/* SPDX-License-Identifier: GPL-2.0-only */
/* Keeps the glass equal to the picture and the settings, through any failure. */
#ifndef ST7586S_PANEL_H
#define ST7586S_PANEL_H

#include <linux/mutex.h>
#include <linux/ratelimit_types.h>
#include <linux/workqueue.h>

#include "chip.h"
#include "config.h"
#include "frame.h"

struct backlight_device;

/**
 * enum st7586s_state - what is known of the chip
 * @ST7586S_OFF: the display is off, as wanted
 * @ST7586S_HALTED: likewise, and for good
 * @ST7586S_LOST: it should be on, and needs starting from a reset
 * @ST7586S_STALE: it is on, and needs everything sent again
 * @ST7586S_GOOD: it is on, and holds the last frame that was rendered
 */
enum st7586s_state {
	ST7586S_OFF,
	ST7586S_HALTED,
	ST7586S_LOST,
	ST7586S_STALE,
	ST7586S_GOOD,
};

/**
 * struct st7586s_panel - a display
 * @dev: its device
 * @backlight: its backlight, or NULL
 * @work: repairs a failure, or refreshes
 * @lock: guards all that follows, and the bus
 * @config: its description; only the settings change
 * @chip: its controller
 * @frame: its picture
 * @state: what is known of @chip
 * @retry_ms: the last wait before a repair, or 0 if all is well
 * @log_limit: keeps a flaky bus from flooding the log
 */
struct st7586s_panel {
	struct device *dev;
	struct backlight_device *backlight;
	struct delayed_work work;
	struct mutex lock; /* see above */
	struct st7586s_config config;
	struct st7586s_chip chip;
	struct st7586s_frame frame;
	enum st7586s_state state;
	unsigned int retry_ms;
	struct ratelimit_state log_limit;
};

int st7586s_panel_init(struct st7586s_panel *panel, struct spi_device *spi);
void st7586s_panel_enable(struct st7586s_panel *panel);
void st7586s_panel_disable(struct st7586s_panel *panel);
void st7586s_panel_halt(struct st7586s_panel *panel);
void st7586s_panel_flush(struct st7586s_panel *panel);
void st7586s_panel_set(struct st7586s_panel *panel, u32 *setting, u32 value);

#endif
