// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <unistd.h>

#include "cli.h"
#include "expander.h"
#include "gpio.h"
#include "port.h"

static void refuse_bad_wiring(const struct wiring *wiring)
{
	const struct line *lines = wiring->lines;
	unsigned int low_bits = 0;

	for (enum signal a = 0; a < SIGNAL_COUNT; a++) {
		for (enum signal b = 0; b < a; b++)
			if (lines_are_same(&lines[a], &lines[b]))
				die("%s and %s are both on line %u", signals[b].name,
				    signals[a].name, lines[a].number);
		if (wiring->kind == KIND_BACKPACK && lines[a].number > 7)
			die("%s is on bit %u, but a backpack has bits 0 to 7", signals[a].name,
			    lines[a].number);
		low_bits += a >= SIGNAL_DB0 && a < SIGNAL_DB4 && lines[a].wired;
	}
	if (low_bits % 4)
		die("an 8-bit bus needs all of pin_d0 to pin_d3");
}

static void refuse_held_lines(const struct wiring *wiring)
{
	char holder[GPIO_NAME_SIZE];

	for (enum signal signal = 0; signal < SIGNAL_COUNT; signal++) {
		const struct line *line = &wiring->lines[signal];

		if (!line->wired)
			continue;
		if (!gpio_line_holder(line->chip, line->number, holder))
			die_errno("%s: line %u of %s", signals[signal].name, line->number,
				  line->chip);
		if (*holder)
			die("%s: GPIO%u is held by '%s', so no line was touched",
			    signals[signal].name, line->number, holder);
	}
}

static void open_gpios(struct port *port)
{
	refuse_held_lines(port->wiring);
	for (enum signal signal = 0; signal < SIGNAL_COUNT; signal++) {
		const struct line *line = &port->wiring->lines[signal];

		if (!line->wired)
			continue;
		port->outputs[signal] = gpio_claim(line->chip, line->number, false);
		if (!port->outputs[signal])
			die_errno("%s: cannot drive GPIO%u", signals[signal].name, line->number);
	}
}

static void open_expander(struct port *port)
{
	const struct wiring *wiring = port->wiring;
	int levels;

	port->expander = expander_open(wiring->adapter, wiring->address, false);
	if (port->expander < 0 && errno == EBUSY)
		die("a driver holds address %#x, so it was not touched", wiring->address);
	if (port->expander < 0 && errno == ENOENT)
		die("there is no %s; try: sudo modprobe i2c-dev", wiring->adapter);
	if (port->expander < 0)
		die_errno("%s", wiring->adapter);

	levels = expander_read(port->expander);
	if (levels < 0)
		die_errno("nothing answers at %#x on %s", wiring->address, wiring->adapter);
	/* At power-up every pin is high, which is a read: E alone must end it. */
	port->expander_levels = levels;
	for (enum signal signal = 0; signal < SIGNAL_COUNT; signal++)
		port_set(port, signal, false);
}

void port_open(struct port *port, const struct wiring *wiring)
{
	*port = (struct port){ .wiring = wiring, .expander = -1 };
	refuse_bad_wiring(wiring);
	if (wiring->kind == KIND_BACKPACK)
		open_expander(port);
	else
		open_gpios(port);
}

void port_set(struct port *port, enum signal signal, bool level)
{
	const struct line *line = &port->wiring->lines[signal];

	if (!line->wired)
		return;
	if (port->outputs[signal]) {
		if (!gpio_set(port->outputs[signal], level))
			die_errno("%s: cannot drive GPIO%u", signals[signal].name, line->number);
		return;
	}
	port->expander_levels &= ~(1U << line->number);
	port->expander_levels |= level << line->number;
	if (expander_write(port->expander, port->expander_levels))
		die_errno("the backpack at %#x stopped answering", port->wiring->address);
}

void port_close(struct port *port)
{
	for (enum signal signal = 0; signal < SIGNAL_COUNT; signal++)
		if (port->outputs[signal])
			gpio_release(port->outputs[signal]);
	if (port->expander >= 0)
		close(port->expander);
}
