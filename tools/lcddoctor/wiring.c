// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "cli.h"
#include "devicetree.h"
#include "files.h"
#include "gpio.h"
#include "wiring.h"

#define EXPANDER_BITS	8
#define MAX_LINE	1023
#define GPIO_ACTIVE_LOW	1

const struct signal_info signals[SIGNAL_COUNT] = {
	[SIGNAL_E] = { "E", "pin_en", "pin 6" },
	[SIGNAL_E2] = { "E2", "pin_en2", "the second enable pin" },
	[SIGNAL_RS] = { "RS", "pin_rs", "pin 4" },
	[SIGNAL_RW] = { "R/W", "pin_rw", "pin 5" },
	[SIGNAL_DB0] = { "DB0", "pin_d0", "pin 7" },
	[SIGNAL_DB0 + 1] = { "DB1", "pin_d1", "pin 8" },
	[SIGNAL_DB0 + 2] = { "DB2", "pin_d2", "pin 9" },
	[SIGNAL_DB0 + 3] = { "DB3", "pin_d3", "pin 10" },
	[SIGNAL_DB4] = { "DB4", "pin_d4", "pin 11" },
	[SIGNAL_DB4 + 1] = { "DB5", "pin_d5", "pin 12" },
	[SIGNAL_DB4 + 2] = { "DB6", "pin_d6", "pin 13" },
	[SIGNAL_DB4 + 3] = { "DB7", "pin_d7", "pin 14" },
	[SIGNAL_BACKLIGHT] = { "backlight", "pin_bl", "the backlight's transistor" },
	[SIGNAL_A0] = { "A0", "dc-gpio", "pin 4" },
	[SIGNAL_RSTB] = { "RSTB", "reset-gpio", "pin 5" },
};

/* The order of sitronix,pin-map. */
static const enum signal pin_map[EXPANDER_BITS] = {
	SIGNAL_RS, SIGNAL_RW, SIGNAL_E, SIGNAL_BACKLIGHT,
	SIGNAL_DB4, SIGNAL_DB4 + 1, SIGNAL_DB4 + 2, SIGNAL_DB4 + 3,
};

static void set_node(char node[NODE_SIZE], const char *prefix, const char *name)
{
	if (snprintf(node, NODE_SIZE, "%s%s", prefix, name) >= NODE_SIZE)
		die("%s%s: the name is too long", prefix, name);
}

static void wire(struct wiring *wiring, enum signal signal, unsigned int number)
{
	wiring->lines[signal].wired = true;
	wiring->lines[signal].number = number;
}

size_t lines_from_devicetree(const char *node, const char *property, struct line *lines,
			     size_t max)
{
	char controller[PATH_MAX], device[PATH_MAX];
	size_t count = 0, width, total;
	uint32_t cells[64];

	total = dt_cells(node, property, cells, ARRAY_SIZE(cells));
	for (size_t at = 0; at < total && count < max; at += 1 + width) {
		struct line *line = &lines[count];

		if (!dt_find_phandle(controller, cells[at]))
			break;
		width = dt_number(controller, "#gpio-cells", 0);
		if (!width || width >= total - at)
			break;
		*line = (struct line){ .wired = true, .number = cells[at + 1] };
		/* Only the usual two cells can be read without knowing the controller. */
		if (width == 2 && dt_find_device(device, "gpio", controller)) {
			line->active_low = cells[at + 2] & GPIO_ACTIVE_LOW;
			set_node(line->chip, "/dev/", last_name(device));
		}
		count++;
	}
	return count;
}

bool lines_are_same(const struct line *a, const struct line *b)
{
	return a->wired && b->wired && a->number == b->number && !strcmp(a->chip, b->chip);
}

static void read_gpios(struct line *lines, const char *node)
{
	struct line data[8];
	size_t count = lines_from_devicetree(node, "data-gpios", data, ARRAY_SIZE(data));

	memcpy(&lines[SIGNAL_DB0 + ARRAY_SIZE(data) - count], data, count * sizeof(*data));
	lines_from_devicetree(node, "enable-gpios", &lines[SIGNAL_E], 2);
	lines_from_devicetree(node, "rs-gpios", &lines[SIGNAL_RS], 1);
	lines_from_devicetree(node, "rw-gpios", &lines[SIGNAL_RW], 1);
	lines_from_devicetree(node, "backlight-gpios", &lines[SIGNAL_BACKLIGHT], 1);
	lines_from_devicetree(node, "a0-gpios", &lines[SIGNAL_A0], 1);
	lines_from_devicetree(node, "reset-gpios", &lines[SIGNAL_RSTB], 1);
}

static void read_backpack(struct wiring *wiring, const struct display *display)
{
	uint32_t bits[EXPANDER_BITS];
	size_t count = dt_cells(display->node, "sitronix,pin-map", bits, ARRAY_SIZE(bits));
	char adapter[PATH_MAX];

	for (size_t i = 0; i < count; i++)
		wire(wiring, pin_map[i], bits[i]);
	wiring->lines[SIGNAL_BACKLIGHT].active_low =
		dt_has(display->node, "sitronix,backlight-active-low");
	wiring->address = dt_number(display->node, "reg", 0);
	if (*display->device && resolve(adapter, "%s/..", display->device))
		set_node(wiring->adapter, "/dev/", last_name(adapter));
}

void wiring_from_devicetree(struct wiring *wiring, const struct display *display)
{
	wiring_from_defaults(wiring, display->kind);
	if (display->kind == KIND_BACKPACK) {
		read_backpack(wiring, display);
	} else {
		memset(wiring->lines, 0, sizeof(wiring->lines));
		read_gpios(wiring->lines, display->node);
	}
	wiring->columns = dt_number(display->node, "display-width-chars", wiring->columns);
	wiring->rows = dt_number(display->node, "display-height-chars", wiring->rows);
	wiring->split_row = dt_has(display->node, "sitronix,split-row");
}

void wiring_from_defaults(struct wiring *wiring, enum kind kind)
{
	static const unsigned int data[] = { 6, 13, 19, 26 };

	*wiring = (struct wiring){ .kind = kind, .columns = 16, .rows = 2 };
	if (kind == KIND_BACKPACK) {
		for (unsigned int bit = 0; bit < EXPANDER_BITS; bit++)
			wire(wiring, pin_map[bit], bit);
		set_node(wiring->adapter, "/dev/", "i2c-1");
	} else if (kind == KIND_GPIO) {
		for (size_t i = 0; i < ARRAY_SIZE(data); i++)
			wire(wiring, SIGNAL_DB4 + i, data[i]);
		wire(wiring, SIGNAL_RS, 20);
		wire(wiring, SIGNAL_E, 21);
	}
}

static void set_pin(struct wiring *wiring, const char *name, const char *value)
{
	bool backpack = wiring->kind == KIND_BACKPACK;

	for (enum signal signal = 0; signal <= SIGNAL_BACKLIGHT; signal++) {
		if (strcmp(name, signals[signal].parameter) != 0)
			continue;
		if (backpack && !wiring->lines[signal].wired)
			die_usage("a backpack has no %s", name);
		wire(wiring, signal, parse_number(name, value, 0,
						  backpack ? EXPANDER_BITS - 1 : MAX_LINE));
		return;
	}
	die_usage("unknown parameter '%s'", name);
}

void wiring_set(struct wiring *wiring, char *parameters)
{
	while (parameters) {
		char *rest = strsep(&parameters, ",");
		const char *name = strsep(&rest, "=");
		const char *value = rest ?: "";

		if (!strcmp(name, "addr"))
			wiring->address = parse_number(name, value, 0x08, 0x77);
		else if (!strcmp(name, "display_width"))
			wiring->columns = parse_number(name, value, 1, 80);
		else if (!strcmp(name, "display_height"))
			wiring->rows = parse_number(name, value, 1, 4);
		else if (!strcmp(name, "split-row"))
			wiring->split_row = parse_number(name, rest ?: "1", 0, 1);
		else if (!strcmp(name, "backlight-active-low"))
			wiring->lines[SIGNAL_BACKLIGHT].active_low =
				parse_number(name, rest ?: "1", 0, 1);
		else
			set_pin(wiring, name, value);
	}
}

/* Its number differs between models and kernels; its label does not. */
static void find_header(char chip[NODE_SIZE])
{
	static const char *const labels[] = { "pinctrl-bcm2835", "pinctrl-bcm2711", "pinctrl-rp1" };
	char label[GPIO_NAME_SIZE];
	glob_t chips;

	find_all(&chips, "/dev/gpiochip*");
	for (size_t i = 0; i < chips.gl_pathc && !*chip; i++) {
		if (!gpio_chip_label(chips.gl_pathv[i], label)) {
			if (errno == EACCES)
				die("%s: permission denied; use sudo", chips.gl_pathv[i]);
			continue;
		}
		for (size_t j = 0; j < ARRAY_SIZE(labels); j++)
			if (!strcmp(label, labels[j]))
				set_node(chip, "", chips.gl_pathv[i]);
	}
	globfree(&chips);
	if (!*chip)
		die("found no Raspberry Pi header; name the GPIO chip with --chip");
}

void wiring_set_chip(struct wiring *wiring, const char *chip)
{
	char node[NODE_SIZE] = "";

	if (chip)
		set_node(node, strchr(chip, '/') ? "" : "/dev/", chip);
	if (wiring->kind == KIND_BACKPACK) {
		if (chip)
			memcpy(wiring->adapter, node, NODE_SIZE);
		return;
	}
	for (struct line *line = wiring->lines; line < wiring->lines + SIGNAL_COUNT; line++) {
		if (!line->wired || *line->chip)
			continue;
		if (!*node)
			find_header(node);
		memcpy(line->chip, node, NODE_SIZE);
	}
}
