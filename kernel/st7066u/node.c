// SPDX-License-Identifier: GPL-2.0-only
/* Gives each display its number and its device node. */

#include <linux/backlight.h>
#include <linux/device.h>
#include <linux/idr.h>
#include <linux/of.h>
#include <linux/sysfs.h>

#include "core.h"

#define MAX_DISPLAYS	64

static DEFINE_IDA(st7066u_numbers);

/* Does an alias keep this number for a display that may probe later? */
static bool st7066u_number_is_reserved(int number)
{
	struct device_node *node;
	char alias[16];
	bool reserved;

	snprintf(alias, sizeof(alias), "lcd%d", number);
	node = of_find_node_by_path(alias);
	reserved = node && of_device_is_available(node) &&
		   (of_device_is_compatible(node, ST7066U_GPIO_COMPATIBLE) ||
		    of_device_is_compatible(node, ST7066U_I2C_COMPATIBLE));
	of_node_put(node);

	return reserved;
}

/* Return: -EBUSY if another display has the number, be it ours or charlcd's. */
static int st7066u_register_as(struct st7066u *lcd, int number)
{
	int ret;

	ret = ida_alloc_range(&st7066u_numbers, number, number, GFP_KERNEL);
	if (ret < 0)
		return ret == -ENOSPC ? -EBUSY : ret;

	lcd->number = number;
	if (number)
		snprintf(lcd->name, sizeof(lcd->name), "lcd%d", number);
	else
		strscpy(lcd->name, "lcd");

	lcd->misc = (struct miscdevice){
		.minor = number ? MISC_DYNAMIC_MINOR : LCD_MINOR,
		.name = lcd->name,
		.fops = &st7066u_fops,
		.parent = lcd->bus->dev,
		.groups = st7066u_groups,
	};

	ret = misc_register(&lcd->misc);
	if (ret)
		ida_free(&st7066u_numbers, number);

	return ret;
}

static int st7066u_register(struct st7066u *lcd)
{
	struct device *dev = lcd->bus->dev;
	int number = of_alias_get_id(dev->of_node, "lcd");
	int ret = -EBUSY;

	if (number >= 0) {
		ret = st7066u_register_as(lcd, number);
		if (ret)
			return dev_err_probe(dev, ret, "cannot add the node of alias lcd%d\n",
					     number);
		return 0;
	}

	for (number = 0; ret == -EBUSY && number < MAX_DISPLAYS; number++)
		if (!st7066u_number_is_reserved(number))
			ret = st7066u_register_as(lcd, number);

	return ret ? dev_err_probe(dev, ret, "cannot add a device node\n") : 0;
}

static void st7066u_remove_node(void *data)
{
	struct st7066u *lcd = data;

	sysfs_remove_link(&lcd->misc.this_device->kobj, "backlight");
	misc_deregister(&lcd->misc);
	ida_free(&st7066u_numbers, lcd->number);
}

/* The node goes away when the device is unbound. */
int st7066u_add_node(struct st7066u *lcd)
{
	struct backlight_device *backlight = lcd->backlight.device;
	int ret;

	ret = st7066u_register(lcd);
	if (ret)
		return ret;

	ret = devm_add_action_or_reset(lcd->bus->dev, st7066u_remove_node, lcd);
	if (ret || !backlight)
		return ret;

	return sysfs_create_link(&lcd->misc.this_device->kobj, &backlight->dev.kobj, "backlight");
}
