// SPDX-License-Identifier: GPL-2.0-only
#include <string.h>

#include "cli.h"
#include "devicetree.h"
#include "display.h"
#include "files.h"

const struct kind_info kinds[KIND_COUNT] = {
	[KIND_GPIO] = {
		.title = "character module on GPIOs",
		.overlay = "st7066u",
		.compatible = "sitronix,st7066u",
		.bus = "platform",
		.driver = "st7066u",
	},
	[KIND_BACKPACK] = {
		.title = "character module with an I2C backpack",
		.overlay = "st7066u-i2c",
		.compatible = "sitronix,st7066u-pcf8574",
		.bus = "i2c",
		.driver = "st7066u",
	},
	[KIND_PANEL] = {
		.title = "graphic panel on SPI",
		.overlay = "st7586s",
		.compatible = "sitronix,st7586s",
		.bus = "spi",
		.driver = "st7586s",
	},
};

static bool collect(const char *node, void *data)
{
	struct displays *displays = data;

	if (!dt_has(node, "compatible"))
		return false;
	if (dt_is_compatible(node, "hit,hd44780") && dt_is_enabled(node))
		displays->has_mainline = true;

	for (enum kind kind = 0; kind < KIND_COUNT; kind++) {
		struct display *display = &displays->list[displays->count];

		if (!dt_is_compatible(node, kinds[kind].compatible))
			continue;
		display->kind = kind;
		format_path(display->node, "%s", node);
		dt_find_device(display->device, kinds[kind].bus, node);
		return ++displays->count == MAX_DISPLAYS;
	}
	return false;
}

void displays_find(struct displays *displays)
{
	displays->count = 0;
	displays->has_mainline = false;
	dt_walk(collect, displays);
}

static bool owns_node(const struct display *display, const char *path)
{
	static const char *const classes[] = { "misc", "graphics", "drm" };
	char real[PATH_MAX];

	if (!*display->device || !strchr(path, '/') || !resolve(real, "%s", path))
		return false;
	for (size_t i = 0; i < ARRAY_SIZE(classes); i++)
		if (exists("%s/%s/%s/dev", display->device, classes[i], last_name(real)))
			return true;
	return false;
}

const struct display *displays_pick(const struct displays *displays, const char *name)
{
	for (size_t i = 0; i < displays->count; i++) {
		const struct display *display = &displays->list[i];

		if (!strcmp(name, display_name(display)) || owns_node(display, name))
			return display;
	}
	die("%s is not one of the displays; run lcddoctor alone to list them", name);
}

const char *display_name(const struct display *display)
{
	return last_name(*display->device ? display->device : display->node);
}

bool display_is_bound(const struct display *display)
{
	return *display->device && exists("%s/driver", display->device);
}
