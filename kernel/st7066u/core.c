// SPDX-License-Identifier: GPL-2.0-only
/*
 * Driver for character LCDs on the Sitronix ST7066U and its relatives: the life
 * of a display, from probe to the last close.
 *
 * Text flows one way, through a file for each stage:
 *
 *   chardev -> parser -> screen -> glyphs -> layout -> diff -> insn -> gpio | i2c
 *
 * Those from parser to insn do no I/O. update.c runs them, and recovers.
 */

#include <linux/device.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/regulator/consumer.h>
#include <linux/slab.h>
#include <linux/string_helpers.h>

#include "core.h"

static bool raw;
module_param(raw, bool, 0444);
MODULE_PARM_DESC(raw, "Start with every byte taken as a ROM code, not as UTF-8 (default: no)");

#define DEFAULT_GREETING	"monolcd"

static char greeting[256] = DEFAULT_GREETING;
module_param_string(greeting, greeting, sizeof(greeting), 0444);
MODULE_PARM_DESC(greeting, "Text to show until the first writer opens, with \\n between rows (default: "
		 DEFAULT_GREETING ")");

static void st7066u_release(struct kref *ref)
{
	struct st7066u *lcd = container_of(ref, struct st7066u, ref);

	mutex_destroy(&lcd->lock);
	kfree(lcd);
}

void st7066u_put(struct st7066u *lcd)
{
	kref_put(&lcd->ref, st7066u_release);
}

static void st7066u_put_action(void *lcd)
{
	st7066u_put(lcd);
}

/* Take the lock for a system call. Return: 0, -ERESTARTSYS or -ENODEV. */
int st7066u_lock(struct st7066u *lcd)
{
	if (mutex_lock_interruptible(&lcd->lock))
		return -ERESTARTSYS;

	if (READ_ONCE(lcd->gone)) {
		mutex_unlock(&lcd->lock);
		return -ENODEV;
	}

	return 0;
}

/* Not devm_kzalloc(), because open files outlive the binding. */
static struct st7066u *st7066u_alloc(struct st7066u_bus *bus)
{
	struct st7066u *lcd;

	lcd = kzalloc(sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return NULL;

	kref_init(&lcd->ref);
	spin_lock_init(&lcd->writers_lock);
	mutex_init(&lcd->lock);
	lcd->bus = bus;
	st7066u_update_init(lcd);

	return devm_add_action_or_reset(bus->dev, st7066u_put_action, lcd) ? NULL : lcd;
}

static int st7066u_get_supply(struct st7066u *lcd)
{
	struct device *dev = lcd->bus->dev;
	struct regulator *vdd = devm_regulator_get_optional(dev, "vdd");

	if (!IS_ERR(vdd))
		lcd->vdd = vdd;
	else if (PTR_ERR(vdd) != -ENODEV)
		return dev_err_probe(dev, PTR_ERR(vdd), "cannot get vdd-supply\n");

	return 0;
}

static void st7066u_greet(struct st7066u *lcd)
{
	struct st7066u_parser parser = {};
	char text[sizeof(greeting)];
	int length;

	length = string_unescape(greeting, text, sizeof(text), UNESCAPE_ANY);

	lcd->screen.modes |= ST7066U_MODE_BACKLIGHT;
	st7066u_screen_write(&lcd->screen, &parser, text, length);
	st7066u_screen_close(&lcd->screen, &parser);
	lcd->greeting = true;
}

static int st7066u_start(struct st7066u *lcd)
{
	struct st7066u_bus *bus = lcd->bus;
	int ret;

	guard(mutex)(&lcd->lock);

	ret = st7066u_power_on(lcd);
	if (ret)
		return dev_err_probe(bus->dev, ret, "cannot enable vdd-supply\n");

	ret = bus->ops->detect ? bus->ops->detect(bus) : 0;
	if (ret)
		return ret;

	st7066u_greet(lcd);
	ret = st7066u_paint(lcd);
	if (ret)
		return dev_err_probe(bus->dev, ret, "cannot initialise the display\n");

	st7066u_schedule_refresh(lcd);

	return 0;
}

/**
 * st7066u_probe() - bind a display
 * @bus: its wiring, which must last until st7066u_stop() has returned
 *
 * The display becomes the device's driver data.
 *
 * Return: 0, or an error that has been logged.
 */
int st7066u_probe(struct st7066u_bus *bus)
{
	struct st7066u *lcd;
	int ret;

	lcd = st7066u_alloc(bus);
	if (!lcd)
		return -ENOMEM;
	dev_set_drvdata(bus->dev, lcd);

	ret = st7066u_read_properties(lcd);
	if (ret)
		return ret;
	lcd->screen.raw |= raw;

	ret = st7066u_get_supply(lcd);
	if (ret)
		return ret;

	ret = st7066u_backlight_init(lcd);
	if (ret)
		return ret;

	ret = st7066u_start(lcd);
	if (!ret)
		ret = st7066u_add_node(lcd);
	if (ret)
		st7066u_stop(lcd);

	return ret;
}

/* Leave the display clear and unlit. From then on, its files give -ENODEV. */
void st7066u_stop(struct st7066u *lcd)
{
	/* Set before the lock is ours, so that a long write gives it up. */
	WRITE_ONCE(lcd->gone, true);
	st7066u_update_stop(lcd);

	guard(mutex)(&lcd->lock);

	st7066u_screen_clear(&lcd->screen);
	lcd->screen.modes &= ~(ST7066U_MODE_CURSOR | ST7066U_MODE_BLINK | ST7066U_MODE_BACKLIGHT);
	lcd->backlight.flashing = false;

	/* There is nobody left to tell of an error, and nothing else to try. */
	if (lcd->powered)
		st7066u_paint(lcd);
	st7066u_power_off(lcd);
}

/* A display that does not answer is no reason to keep the system awake, or asleep. */
static int st7066u_suspend(struct device *dev)
{
	struct st7066u *lcd = dev_get_drvdata(dev);

	guard(mutex)(&lcd->lock);

	lcd->suspended = true;
	if (lcd->powered)
		st7066u_paint(lcd);
	st7066u_power_off(lcd);

	return 0;
}

static int st7066u_resume(struct device *dev)
{
	struct st7066u *lcd = dev_get_drvdata(dev);

	guard(mutex)(&lcd->lock);

	lcd->suspended = false;
	st7066u_resync(lcd, ST7066U_SYNC_COLD);

	return 0;
}

DEFINE_SIMPLE_DEV_PM_OPS(st7066u_pm_ops, st7066u_suspend, st7066u_resume);

static int __init st7066u_init(void)
{
	int ret;

	ret = platform_driver_register(&st7066u_gpio_driver);
	if (ret || !IS_ENABLED(CONFIG_I2C))
		return ret;

	ret = st7066u_i2c_register();
	if (ret)
		platform_driver_unregister(&st7066u_gpio_driver);

	return ret;
}
module_init(st7066u_init);

static void __exit st7066u_exit(void)
{
	if (IS_ENABLED(CONFIG_I2C))
		st7066u_i2c_unregister();
	platform_driver_unregister(&st7066u_gpio_driver);
}
module_exit(st7066u_exit);

MODULE_AUTHOR("The monolcd developers");
MODULE_DESCRIPTION("Sitronix ST7066U character LCD driver");
MODULE_LICENSE("GPL");
