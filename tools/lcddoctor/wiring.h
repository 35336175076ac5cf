/* SPDX-License-Identifier: GPL-2.0-only */
/* Which line carries which of a display's signals. */
#ifndef WIRING_H
#define WIRING_H

#include <stdbool.h>
#include <stddef.h>

#include "display.h"

/* E comes first: it must be low before any other line moves. */
enum signal {
	SIGNAL_E, SIGNAL_E2, SIGNAL_RS, SIGNAL_RW,
	SIGNAL_DB0, SIGNAL_DB4 = SIGNAL_DB0 + 4,
	SIGNAL_BACKLIGHT = SIGNAL_DB0 + 8,
	SIGNAL_A0, SIGNAL_RSTB,
	SIGNAL_COUNT
};

struct signal_info {
	const char *name;
	const char *parameter;	/* of the overlay */
	const char *pin;	/* where a meter finds it on the module */
};

extern const struct signal_info signals[SIGNAL_COUNT];

#define NODE_SIZE 64

struct line {
	bool wired;
	bool active_low;
	unsigned int number;	/* on a backpack, a bit of the expander */
	char chip[NODE_SIZE];	/* "/dev/gpiochip0"; empty if it has no driver */
};

struct wiring {
	enum kind kind;
	struct line lines[SIGNAL_COUNT];
	char adapter[NODE_SIZE];	/* "/dev/i2c-1" */
	unsigned int address;
	unsigned int columns;
	unsigned int rows;
	bool split_row;
};

/* Reads up to @max entries of a list such as "data-gpios", and returns their number. */
size_t lines_from_devicetree(const char *node, const char *property, struct line *lines,
			     size_t max);
bool lines_are_same(const struct line *a, const struct line *b);

void wiring_from_devicetree(struct wiring *wiring, const struct display *display);

/* What the overlay gives with no parameter, less the GPIO chip. */
void wiring_from_defaults(struct wiring *wiring, enum kind kind);
/* Applies "pin_rs=7,pin_en=8". Ends in die_usage() on anything else. */
void wiring_set(struct wiring *wiring, char *parameters);
/* Puts every line that has no chip on @chip, or on the Pi's header if that is NULL. */
void wiring_set_chip(struct wiring *wiring, const char *chip);

#endif /* WIRING_H */
