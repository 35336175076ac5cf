// SPDX-License-Identifier: GPL-2.0-only
/* The backlight: a GPIO, a backlight device, or a pin of the bus. */

#include <linux/backlight.h>
#include <linux/device.h>
#include <linux/jiffies.h>

#include "../compat/gpio.h"
#include "core.h"

/* As long as charlcd's */
#define FLASH_JIFFIES	(4 * HZ)

static int st7066u_backlight_set(struct st7066u_backlight *backlight, bool lit)
{
	int ret = gpiod_set_value_cansleep(backlight->gpio, lit);

	if (ret)
		return ret;

	return lit ? backlight_enable(backlight->device) : backlight_disable(backlight->device);
}

/* Backlight devices follow the blanking of every framebuffer, though this is none. */
static bool st7066u_backlight_was_blanked(const struct backlight_device *device)
{
	return device && device->props.power == BACKLIGHT_POWER_ON &&
	       device->props.state & BL_CORE_FBBLANK;
}

/*
 * The backlight device is touched only when the state changes, so whatever a
 * user has set through that device's own attributes survives.
 */
int st7066u_backlight_update(struct st7066u *lcd)
{
	struct st7066u_backlight *backlight = &lcd->backlight;
	bool wanted = backlight->flashing || lcd->screen.modes & ST7066U_MODE_BACKLIGHT;
	bool lit = wanted && !lcd->suspended;
	int ret;

	lcd->bus->backlight = lit;
	if (backlight->lit == lit && !st7066u_backlight_was_blanked(backlight->device))
		return 0;

	ret = st7066u_backlight_set(backlight, lit);
	backlight->lit = ret ?: lit;

	return ret;
}

/* Start a flash, or restart the one that is running. */
void st7066u_backlight_flash(struct st7066u *lcd)
{
	struct st7066u_backlight *backlight = &lcd->backlight;

	backlight->flashing = true;
	backlight->flash_end = jiffies + FLASH_JIFFIES;
	mod_delayed_work(system_freezable_wq, &backlight->flash_work, FLASH_JIFFIES);
}

static void st7066u_backlight_flash_work(struct work_struct *work)
{
	struct st7066u *lcd = container_of(to_delayed_work(work), struct st7066u,
					   backlight.flash_work);

	guard(mutex)(&lcd->lock);

	/* A write may have restarted the flash while this waited for the lock. */
	if (time_before(jiffies, lcd->backlight.flash_end))
		return;

	lcd->backlight.flashing = false;
	st7066u_update(lcd);
}

int st7066u_backlight_init(struct st7066u *lcd)
{
	struct st7066u_backlight *backlight = &lcd->backlight;
	struct device *dev = lcd->bus->dev;

	backlight->lit = -ENODATA;
	INIT_DELAYED_WORK(&backlight->flash_work, st7066u_backlight_flash_work);

	backlight->gpio = devm_gpiod_get_optional(dev, "backlight", GPIOD_OUT_LOW);
	if (IS_ERR(backlight->gpio))
		return dev_err_probe(dev, PTR_ERR(backlight->gpio), "cannot get backlight-gpios\n");

	backlight->device = devm_of_find_backlight(dev);
	if (IS_ERR(backlight->device))
		return dev_err_probe(dev, PTR_ERR(backlight->device), "cannot get backlight\n");

	return 0;
}
